//! Every set type and CPU path against plain ordered sets.

use std::collections::BTreeSet;

use clique_kernel::*;
use clique_testing::Random;

fn sample<S: Set>(random: &mut Random, capacity: usize) -> (S, BTreeSet<usize>) {
    let density = [0.0, 0.01, 0.1, 0.5, 1.0][random.below(5)];
    let plain: BTreeSet<_> = (random.below(capacity)..=random.below(capacity))
        .filter(|_| random.chance(density))
        .collect();
    let mut set = S::empty(capacity);
    plain.iter().for_each(|&vertex| set.insert(vertex));
    (set, plain)
}

fn assert_same<S: Set>(set: &S, plain: impl IntoIterator<Item = usize>) {
    let plain: Vec<_> = plain.into_iter().collect();
    assert_eq!(set.iter().collect::<Vec<_>>(), plain);
    assert_eq!(set.words().iter().map(|w| w.count_ones() as usize).sum::<usize>(), plain.len());
    assert_eq!((set.len(), set.is_empty()), (plain.len(), plain.is_empty()));
    assert_eq!(
        (set.clone().pop_first(), set.last()),
        (plain.first().copied(), plain.last().copied())
    );
}

fn check_operations<S: Set>(capacity: usize) {
    let mut random = Random::new(capacity as u64);
    assert_same(&S::full(capacity), 0..capacity);
    for _ in 0..300 {
        let (mut a, plain_a) = sample::<S>(&mut random, capacity);
        let (b, plain_b) = sample::<S>(&mut random, capacity);
        assert_same(&a.intersection(&b), &plain_a & &plain_b);
        assert_same(&a.difference(&b), &plain_a - &plain_b);
        assert_eq!(a.common(&b), (&plain_a & &plain_b).len());
        a.unite(&b);
        assert_same(&a, &plain_a | &plain_b);
        a.clone_from(&b);
        a.pop_first();
        assert_same(&a, plain_b.iter().copied().skip(1));
        assert_eq!(a.refill(&b), plain_b.len() <= 1);
    }
}

#[test]
fn set_operations() {
    check_operations::<Bits<1>>(64);
    check_operations::<Bits<2>>(127);
    check_operations::<Bits<8>>(512);
    check_operations::<Watched>(700);
    check_operations::<Unwatched>(700);
}

fn check_census<C: Cpu, S: Set>(cpu: C, capacity: usize) {
    let mut random = Random::new(1);
    for _ in 0..50 {
        let (set, plain) = sample::<S>(&mut random, capacity);
        let members: Vec<_> = (0..29).map(|_| sample::<S>(&mut random, capacity)).collect();
        let mut family = Family::default();
        family.reserve(members.len(), &set);
        members.iter().enumerate().for_each(|(index, member)| family.put(index, &member.0));
        let census = family.census(cpu, 8, 21, &set);
        for (bit, (_, member)) in members[8..].iter().enumerate() {
            assert_same(&family.get(8 + bit), member.iter().copied());
            assert_eq!(census.none >> bit & 1 == 1, (member & &plain).is_empty());
            assert_eq!(census.at_most_one >> bit & 1 == 1, (member & &plain).len() <= 1);
        }
    }
}

fn check_restriction<C: Cpu, S: Set, T: Set>(cpu: C, capacity: usize) {
    let mut random = Random::new(2);
    let mut restriction = Restriction::default();
    for _ in 0..300 {
        let (mut kept, _) = sample::<S>(&mut random, capacity);
        while kept.len() > T::CAPACITY {
            kept.pop_first();
        }
        let (set, plain) = sample::<S>(&mut random, capacity);
        restriction.keep(cpu, &kept);
        let expected = kept.iter().enumerate().filter(|(_, old)| plain.contains(old));
        assert_same(&restriction.apply::<C, S, T>(cpu, &set), expected.map(|(new, _)| new));
    }
}

#[test]
fn every_cpu_path() {
    #[derive(Clone, Copy)]
    struct Checks;
    impl Job for Checks {
        type Output = ();

        const PACKS_BITS: bool = true;
        fn run<C: Cpu>(self, cpu: C) {
            check_census::<C, Bits<1>>(cpu, 64);
            check_census::<C, Bits<4>>(cpu, 256);
            check_census::<C, Watched>(cpu, 600);
            check_restriction::<C, Bits<2>, Bits<1>>(cpu, 128);
            check_restriction::<C, Bits<8>, Bits<2>>(cpu, 512);
            check_restriction::<C, Watched, Bits<4>>(cpu, 900);
            check_restriction::<C, Watched, Watched>(cpu, 900);
        }
    }
    on_every_cpu(Checks);
}
