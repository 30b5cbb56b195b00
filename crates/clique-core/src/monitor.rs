//! What watches a search: a tree of [`Monitor`]s, and a [`Meter`] for each thread.

mod limits;
mod meter;

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use self::limits::Limits;
pub use self::meter::Meter;
use crate::cpu::CpuPath;
use crate::sense::Sense;
use crate::{Best, Error, Graph, Listed, Options, Status, Vertex, Weight};

/// The search must unwind, and cannot go on. The [`Monitor`] knows why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Halted;

/// The result of a step that can be halted.
pub type Flow<T = ()> = Result<T, Halted>;

/// A clock of work, with the threads that may run on it.
///
/// The root has the limits of the whole search, which *halt* it. A [child](Meter::child) charges its
/// parent. It may be a *slice*, at whose end a search *pauses*: it returns, and can go on later.
#[derive(Debug)]
pub struct Monitor<'a> {
    options: &'a Options,
    link: Link<'a>,
    threads: usize,
    work: AtomicU64,
    cliques: AtomicU64,
    /// The clock's reading when the monitor was made.
    start: u64,
    /// The reading at which a slice is over, or past which a root or a probe halts.
    end: u64,
    /// The moment at which a slice is over, whatever its work.
    until: Option<Instant>,
    halt: OnceLock<Status>,
}

#[derive(Debug)]
enum Link<'a> {
    Root(Limits),
    Child(&'a Monitor<'a>, Role),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Slice,
    Shield,
    Probe,
}

/// A search starts its threads again for each slice, so more than the cores only cost time.
fn useful_threads(options: &Options) -> usize {
    // The most cores that have been seen, since a look at them costs more than a small search.
    static CORES: AtomicUsize = AtomicUsize::new(4);
    if options.thread_count() > CORES.load(Relaxed) {
        CORES.fetch_max(Options::new().all_cores().thread_count(), Relaxed);
    }
    options.thread_count().min(CORES.load(Relaxed))
}

impl<'a> Monitor<'a> {
    /// Starts to watch a search.
    pub fn new(options: &'a Options) -> Monitor<'a> {
        let (link, end) = (Link::Root(Limits::new(options)), options.budget.unwrap_or(u64::MAX));
        Monitor { end, ..Monitor::linked(options, link, useful_threads(options)) }
    }

    /// Starts to watch a search whose open tasks are to be kept when a limit halts it.
    pub fn keeping_tasks(options: &'a Options) -> Monitor<'a> {
        let link = Link::Root(Limits { keeps_tasks: true, ..Limits::new(options) });
        Monitor { link, ..Monitor::new(options) }
    }

    /// Does `work` that no limit can halt.
    pub fn unlimited<T>(work: impl FnOnce(&mut Meter) -> Flow<T>) -> T {
        work(&mut Monitor::new(&Options::new()).meter()).expect("it has no limit to halt it")
    }

    fn linked(options: &'a Options, link: Link<'a>, threads: usize) -> Monitor<'a> {
        let (work, cliques, halt) = Default::default();
        Monitor {
            options,
            link,
            threads,
            work,
            cliques,
            start: 0,
            end: u64::MAX,
            until: None,
            halt,
        }
    }

    /// A meter for one thread. Its counts reach the monitor when it polls and when it is dropped.
    pub fn meter(&self) -> Meter<'_> {
        Meter::new(self)
    }

    /// The threads that may work on this clock.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// The highest CPU path allowed; the machine may have less.
    pub fn cpu_ceiling(&self) -> CpuPath {
        self.limits().cpu
    }

    /// Whether the entry of this name may take part in a race.
    pub fn allows(&self, entry: &str) -> bool {
        !self.options.is_switched_off(entry)
    }

    /// The work that the meters have reported to this clock.
    pub fn work(&self) -> u64 {
        self.work.load(Relaxed)
    }

    /// The work that this slice was given, though an enclosing slice may end sooner.
    pub fn slice_length(&self) -> u64 {
        self.end - self.start
    }

    /// The nodes of the whole search.
    pub fn nodes(&self) -> u64 {
        self.limits().nodes.load(Relaxed)
    }

    /// The work of the whole search so far, and what there is time for at that pace, if a deadline
    /// will end it for good.
    pub fn work_done_and_left(&self) -> Option<[u64; 2]> {
        let done = self.root().work();
        self.limits().time_left_over_spent().map(|ratio| [done, (done as f64 * ratio) as u64])
    }

    /// Whether this clock has had enough of the whole search's work to be worth a line of the log.
    pub fn is_notable(&self) -> bool {
        self.work() >= self.root().work() / 16
    }

    fn lineage(&self) -> impl Iterator<Item = &Monitor<'a>> {
        std::iter::successors(Some(self), |monitor| match monitor.link {
            Link::Child(parent, _) => Some(parent),
            Link::Root(_) => None,
        })
    }

    fn root(&self) -> &Monitor<'a> {
        self.lineage().last().unwrap_or(self)
    }

    fn limits(&self) -> &Limits {
        match &self.link {
            Link::Root(limits) => limits,
            Link::Child(parent, _) => parent.limits(),
        }
    }

    /// The nearest root or probe, which keeps the count of cliques and the reason for a halt.
    fn search(&self) -> &Monitor<'a> {
        match self.link {
            Link::Child(parent, Role::Slice | Role::Shield) => parent.search(),
            _ => self,
        }
    }
}

/// The kinds of child.
impl Monitor<'_> {
    /// Makes this child a slice of `work`, on a clock that reads `start`.
    #[must_use]
    pub fn slice(self, start: u64, work: u64) -> Self {
        Monitor { work: start.into(), start, end: start.saturating_add(work), ..self }
    }

    /// Makes this child a slice that is over at a moment.
    #[must_use]
    pub fn until(self, until: Option<Instant>) -> Self {
        Monitor { until, ..self }
    }

    /// Gives this child so many threads.
    #[must_use]
    pub fn on_threads(self, threads: usize) -> Self {
        Monitor { threads, ..self }
    }

    /// Where open tasks are kept, a limit only pauses this child. It is for work that a halt would
    /// lose track of.
    #[must_use]
    pub fn shielded(self) -> Self {
        if self.limits().keeps_tasks { self.in_role(Role::Shield) } else { self }
    }

    /// Makes this child a search whose cliques do not count. It halts by itself past `budget`, or
    /// when its visitor says so, and it never pauses.
    #[must_use]
    pub fn probe(self, budget: u64) -> Self {
        Monitor { end: budget, ..self.in_role(Role::Probe) }
    }

    fn in_role(mut self, role: Role) -> Self {
        if let Link::Child(_, own) = &mut self.link {
            *own = role;
        }
        self
    }
}

/// Halting and pausing.
impl Monitor<'_> {
    /// Ends the search on every thread. The first reason given is kept.
    pub fn halt(&self, reason: Status) -> Halted {
        self.search().halt.get_or_init(|| reason);
        Halted
    }

    /// Ends the whole search with an error.
    pub fn fail(&self, error: Error) -> Halted {
        self.limits().error.get_or_init(|| error);
        self.root().halt(Status::Stopped)
    }

    /// The error that ended the search, if one did.
    pub fn failure(&self) -> Result<(), Error> {
        self.limits().error.get().cloned().map_or(Ok(()), Err)
    }

    /// Why the search was halted; [`Status::Finished`] if it was not.
    pub fn status(&self) -> Status {
        self.search().halt.get().copied().unwrap_or(Status::Finished)
    }

    /// Whether a halt may have dropped work, even that of a shielded child.
    pub fn has_lost_work(&self) -> bool {
        self.status() != Status::Finished && !self.limits().keeps_tasks
    }

    /// Halts if a limit has been reached, and reports progress when it is due.
    pub fn check(&self) -> Flow {
        let reached = match &self.link {
            Link::Child(parent, Role::Slice) => return parent.check(),
            Link::Child(parent, Role::Shield) => return parent.check().or(Ok(())),
            _ if self.halt.get().is_some() => return Err(Halted),
            Link::Child(parent, Role::Probe) => parent.check().err().map(|_| parent.status()),
            Link::Root(limits) => limits.reached(self.options, self.cliques.load(Relaxed)),
        };
        let reached = reached.or((self.work() > self.end).then_some(Status::OutOfBudget));
        reached.map_or(Ok(()), |reason| Err(self.halt(reason)))
    }

    /// Whether this slice or an enclosing one is over.
    fn is_slice_over(&self) -> bool {
        let Link::Child(parent, role @ (Role::Slice | Role::Shield)) = self.link else {
            return false;
        };
        self.work() >= self.end
            || self.until.is_some_and(|until| Instant::now() >= until)
            || role == Role::Shield && self.status() != Status::Finished
            || parent.is_slice_over()
    }
}

/// What the search has found.
impl Monitor<'_> {
    /// Notes, for progress reports, that a clique of this weight is known.
    pub fn raise_best(&self, weight: Weight) {
        self.limits().best.fetch_max(weight, Relaxed);
    }

    /// Notes that no clique is heavier than `weight`.
    pub fn tighten_upper_bound(&self, weight: Weight) {
        self.limits().upper_bound.fetch_min(weight, Relaxed);
    }

    /// The outcome of a listing, once its meters are dropped.
    pub fn listed(&self, algorithm: &'static str) -> Listed {
        Listed::new(algorithm, self.status(), self.nodes(), self.cliques.load(Relaxed))
    }

    /// The outcome of a maximum search, once its meters are dropped. `set` grows until it is maximal.
    pub fn best(
        &self,
        algorithm: &'static str,
        sense: Sense,
        graph: &Graph,
        mut set: Vec<Vertex>,
    ) -> Best {
        let least = self.options.least_weight();
        sense.make_maximal(graph, &mut set);
        if graph.weight_of(&set) < least {
            set.clear();
        }
        let (weight, bound) = (graph.weight_of(&set), self.limits().upper_bound.load(Relaxed));
        let is_open = self.status() != Status::Finished && bound > weight && bound >= least;
        let (status, upper_bound) =
            if is_open { (self.status(), bound) } else { (Status::Finished, weight) };
        let (nodes, algorithm) = (self.nodes(), algorithm.into());
        Best { clique: set, weight, upper_bound, status, nodes, algorithm }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn threads_beyond_the_cores_are_not_used() {
        let used = |options: Options| Monitor::new(&options).threads();
        let cores = Options::new().all_cores().thread_count();
        assert_eq!(
            [3, cores, 1024].map(|n| used(Options::new().threads(n))),
            [3, cores, cores.max(4)]
        );
    }

    #[test]
    fn a_child_has_its_own_clock_and_charges_its_parent() {
        let options = Options::new().threads(4);
        let monitor = Monitor::new(&options);
        let meter = &mut monitor.meter();
        let (first, second) = (meter.child().slice(100, 50), meter.child().on_threads(1));
        first.meter().charge(49);
        second.meter().charge(7);
        assert_eq!([first.work(), second.work(), monitor.work()], [149, 7, 56]);
        assert_eq!([first.threads(), second.threads()], [4, 1]);

        let inner = &mut first.meter();
        assert_eq!(inner.is_slice_over(), Ok(false));
        let nested = inner.child().slice(0, 1000);
        nested.meter().charge(1);
        assert_eq!(nested.meter().is_slice_over(), Ok(true));
        assert_eq!(second.meter().is_slice_over(), Ok(false));
    }

    #[test]
    fn a_limit_pauses_a_shielded_child_only_where_tasks_are_kept() {
        let options = Options::new().budget(10);
        for (monitor, outcome) in
            [(Monitor::new(&options), Err(Halted)), (Monitor::keeping_tasks(&options), Ok(true))]
        {
            let shield = monitor.meter().child().shielded();
            shield.meter().charge(11);
            assert_eq!(shield.meter().is_slice_over(), outcome);
            assert_eq!((monitor.check(), monitor.status()), (Err(Halted), Status::OutOfBudget));
        }
    }

    #[test]
    fn a_probe_halts_alone_but_heeds_the_limits_of_its_parent() {
        let options = Options::new().budget(100);
        let monitor = Monitor::new(&options);
        let probe = monitor.meter().child().probe(10);
        probe.meter().add_cliques(3);
        assert_eq!(probe.meter().spend(11), Err(Halted));
        assert_eq!((monitor.check(), monitor.listed("").cliques), (Ok(()), 0));
        assert_eq!(monitor.meter().child().probe(1000).meter().spend(90), Err(Halted));
    }
}
