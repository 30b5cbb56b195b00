//! The kernel's two hot operations, on each CPU path: shrinking a matrix, and a census of classes.
#![allow(missing_docs, reason = "`criterion_group!` defines a public function")]

use std::hint::black_box;

use clique_kernel::{Bits, Cpu, Family, Job, Restriction, Set, available_paths, dispatch};
use clique_testing::Random;
use criterion::{Criterion, criterion_group, criterion_main};

type Row = Bits<4>;

fn random_row(random: &mut Random, density: f64) -> Row {
    let mut row = Row::empty(Row::CAPACITY);
    (0..Row::CAPACITY).filter(|_| random.chance(density)).for_each(|vertex| row.insert(vertex));
    row
}

struct Measure<'a> {
    criterion: &'a mut Criterion,
    path: &'static str,
}

impl Job for Measure<'_> {
    type Output = ();

    const PACKS_BITS: bool = true;

    fn run<C: Cpu>(self, cpu: C) {
        let random = &mut Random::new(1);
        let rows: Vec<Row> = (0..Row::CAPACITY).map(|_| random_row(random, 0.5)).collect();
        let (kept, mut restriction) = (random_row(random, 0.4), Restriction::default());
        self.criterion.bench_function(&format!("shrink 256 to 128/{}", self.path), |bencher| {
            bencher.iter(|| {
                cpu.run(
                    #[inline(always)]
                    || {
                        restriction.keep(cpu, black_box(&kept));
                        for vertex in kept.iter() {
                            black_box::<Bits<2>>(restriction.apply(cpu, &rows[vertex]));
                        }
                    },
                );
            });
        });

        let mut classes = Family::default();
        classes.reserve(32, &kept);
        (0..32).for_each(|class| classes.put(class, &random_row(random, 0.02)));
        self.criterion.bench_function(&format!("256 censuses of 32/{}", self.path), |bencher| {
            bencher.iter(|| {
                cpu.run(
                    #[inline(always)]
                    || {
                        for row in &rows {
                            black_box(classes.census(cpu, 0, 32, row));
                        }
                    },
                );
            });
        });
    }
}

fn sets(criterion: &mut Criterion) {
    available_paths().for_each(|path| dispatch(path, Measure { criterion, path: path.name() }));
}

criterion_group!(benches, sets);
criterion_main!(benches);
