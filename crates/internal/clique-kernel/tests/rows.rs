//! The operations on 32-bit rows, on every CPU path, against their definitions.

use clique_kernel::*;
use clique_testing::Random;

#[derive(Clone, Copy)]
struct Check;

fn word(random: &mut Random, bits: usize) -> u64 {
    let density = [0.0, 0.1, 0.5, 1.0][random.below(4)];
    (0..bits).filter(|_| random.chance(density)).map(|bit| 1 << bit).sum()
}

impl Job for Check {
    type Output = ();

    const PACKS_BITS: bool = true;

    fn run<C: Cpu>(self, cpu: C) {
        let random = &mut Random::new(1);
        for _ in 0..1000 {
            let rows = [0; 64].map(|_| word(random, 32) as u32);
            let (among, set) = (word(random, 64), word(random, 32) as u32);
            let pivot = cpu.pivot(&rows, among, set);
            let best = ones(among).map(|index| ((rows[index] & set).count_ones(), index)).max();
            assert_eq!((pivot.degree(), pivot.index()), best.unwrap_or((0, 0)));

            let (half, among) = (rows.first_chunk::<32>().unwrap(), among >> 32);
            let pivot = cpu.pivot(half, among, set);
            let best = ones(among).map(|index| ((half[index] & set).count_ones(), index)).max();
            assert_eq!((pivot.degree(), pivot.index()), best.unwrap_or((0, 0)));

            let mut columns = [0; 32];
            cpu.transpose(&rows, &mut columns);
            for (vertex, column) in columns.into_iter().enumerate() {
                assert!(ones(column).eq((0..64).filter(|&index| rows[index] >> vertex & 1 == 1)));
            }

            let (set, vertex) = (word(random, 8) as u8, random.below(8));
            let family = C::Subsets::within(cpu, set) ^ C::Subsets::containing(cpu, vertex);
            let mut expected: Vec<_> = (0..=255u8).collect();
            expected.retain(|subset| (subset & !set == 0) != (subset >> vertex & 1 == 1));
            expected.sort_by_key(|subset| subset.count_ones());
            let (mut found, mut counts) = (Vec::new(), [0; 8]);
            family.for_each(|subset| found.push(subset));
            assert_eq!(found, expected);
            cpu.tally(family, &mut counts);
            for (size, count) in (1..).zip(counts) {
                assert_eq!(count as usize, found.iter().filter(|s| s.count_ones() == size).count());
            }

            let width = 1 + random.below(64);
            let (bits, mask, mut picked) = (word(random, 64), word(random, width), [0; 64]);
            let count = cpu.pick(&std::array::from_fn(|index| index as u32), mask, &mut picked);
            assert!(picked[..count].iter().map(|&index| index as usize).eq(ones(mask)));
            assert_eq!(cpu.deposit(Packer::new(cpu, mask).pack(cpu, bits), mask), bits & mask);
        }
    }
}

#[test]
fn every_path_meets_the_definitions() {
    on_every_cpu(Check);
}
