//! The instruction sets that a search is compiled for, and the choice among them.

#[cfg(all(target_arch = "x86_64", not(clique_portable)))]
mod avx2_rows;
#[cfg(all(target_arch = "x86_64", not(clique_portable)))]
mod avx512_rows;
mod portable;
#[cfg(all(target_arch = "x86_64", not(clique_portable)))]
mod vector;
#[cfg(all(target_arch = "x86_64", not(clique_portable)))]
mod x86;

use clique_core::internal::CpuPath;

use crate::{Census, Lanes, Rows};

/// Proof that the machine has an instruction set, and the operations that gain from it.
///
/// Only code that is inlined into [`run`](Cpu::run) or [`call`](Cpu::call) is compiled with the
/// instructions. So a hot function is `#[inline(always)]`, or wraps its body in one of the two, as
/// an `#[inline(always)]` closure. A recursive function must do the second.
pub trait Cpu: Rows + Copy + Send + Sync + 'static {
    /// Runs `body` with this CPU's instructions.
    fn run<R>(self, body: impl FnOnce() -> R) -> R;

    /// As [`run`](Cpu::run), but `body` stays a function of its own, with its own registers.
    #[inline(always)]
    fn call<R>(self, body: impl FnOnce() -> R) -> R {
        // `inline(never)` has no effect on a `target_feature` function; a plain one between does.
        #[inline(never)]
        fn apart<C: Cpu, R>(cpu: C, body: impl FnOnce() -> R) -> R {
            cpu.run(body)
        }
        apart(self, body)
    }

    /// The bits of `word` under `mask`, packed into the low end, if one fast instruction does that.
    fn extract(self, word: u64, mask: u64) -> Option<u64>;

    /// Whether [`Cpu::extract`] gives an answer. It is a constant once inlined.
    #[inline(always)]
    fn can_extract(self) -> bool {
        self.extract(0, 0).is_some()
    }

    /// Which of eight sets have no vertex in `words`, and which have at most one. Word `w` of the
    /// eight is `columns[w]`.
    fn census(self, columns: &[Lanes], words: &[u64]) -> Census;
}

/// Work that is generic over the CPU, which a closure cannot be.
pub trait Job {
    /// What the work returns.
    type Output;

    /// Whether the work gains from [`Cpu::extract`] or [`Rows::deposit`]. Only then is it compiled
    /// for AVX2 twice, with those instructions and without.
    const PACKS_BITS: bool = false;

    /// Does the work. It starts without the CPU's instructions: see [`Cpu`].
    fn run<C: Cpu>(self, cpu: C) -> Self::Output;
}

/// A [`Cpu`] that is known only at run time. Through it, code that is compiled once calls code that
/// is compiled for each CPU.
#[derive(Clone, Copy, Debug)]
pub struct Machine(Proof);

#[derive(Clone, Copy, Debug)]
enum Proof {
    Portable,
    #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
    Avx2(x86::Avx2<false>, Option<x86::Avx2<true>>),
    #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
    Avx512(x86::Avx512),
}

impl Machine {
    /// The best path that the machine has, up to `ceiling`.
    pub fn best(ceiling: CpuPath) -> Machine {
        let mut allowed = CpuPath::ALL.into_iter().rev().filter(|&path| path <= ceiling);
        allowed.find_map(Machine::detect).unwrap_or(Machine(Proof::Portable))
    }

    fn detect(path: CpuPath) -> Option<Machine> {
        Some(Machine(match path {
            #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
            CpuPath::Avx512 => Proof::Avx512(x86::Avx512::detect()?),
            #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
            CpuPath::Avx2 => Proof::Avx2(x86::Avx2::detect()?, x86::Avx2::detect()),
            path => (path == CpuPath::Portable).then_some(Proof::Portable)?,
        }))
    }

    /// Runs `job` on this path.
    #[inline(always)]
    pub fn run<J: Job>(self, job: J) -> J::Output {
        match self.0 {
            Proof::Portable => job.run(portable::Portable),
            #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
            Proof::Avx2(_, Some(with_pext)) if J::PACKS_BITS => job.run(with_pext),
            #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
            Proof::Avx2(cpu, _) => job.run(cpu),
            #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
            Proof::Avx512(cpu) => job.run(cpu),
        }
    }
}

/// The path that every machine has, for code that is not worth compiling for each.
pub fn portable() -> impl Cpu {
    portable::Portable
}

/// Runs `job` on the best path that the machine has, up to `ceiling`.
pub fn dispatch<J: Job>(ceiling: CpuPath, job: J) -> J::Output {
    Machine::best(ceiling).run(job)
}

/// Runs `job` on every [`Cpu`] that the machine can be, even one that [`dispatch`] never picks.
#[doc(hidden)]
pub fn on_every_cpu(job: impl Job<Output = ()> + Copy) {
    available_paths().for_each(|path| dispatch(path, job));
    #[cfg(all(target_arch = "x86_64", not(clique_portable)))]
    if let Some(cpu) = x86::Avx2::<false>::detect() {
        job.run(cpu);
    }
}

/// The paths that this machine has, from least to most.
pub fn available_paths() -> impl Iterator<Item = CpuPath> {
    CpuPath::ALL.into_iter().filter(|&path| Machine::detect(path).is_some())
}
