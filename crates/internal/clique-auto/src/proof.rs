//! The proof that a set is best: vertices that others can replace, then a search of each piece.
//!
//! The set comes from an ordinary search. To know it from the start gives the smallest tree.

mod outline;

use clique_core::internal::{Flow, Meter, Monitor, Sense};
use clique_core::{Best, Graph, Options, Status, Vertex, Weight};
use clique_proof::{Claim, Log};
use clique_search::maximum::{Sorting, Subject};
use clique_search::{Goal, Incumbent, explain};

pub use self::outline::Outline;
use crate::race::entries::aspiration::Raised;
use crate::race::entries::branch_and_bound::{BY_CORES, BY_INDEPENDENT_SETS, order_by_sets};
use crate::race::entries::orders::completed;
use crate::race::problem::{Problem, usual_bounding};
use crate::race::solver::trial_race;
use crate::tuning::{GAP_STEPS, RACED_EDGES};

impl Outline {
    /// Proves what the limits of `options` leave time for, of the set that was `found`. Returns the
    /// outcome, and the claims that add up to its bound.
    pub fn prove(&self, found: Best, options: &Options, log: &mut Log) -> (Best, Vec<Claim>) {
        let (graph, monitor) = (&self.conflicts, Monitor::new(options));
        monitor.meter().add_nodes(found.nodes);
        explain!(
            monitor.meter(),
            "proof: {} vertices are replaced; pieces: {}",
            self.replacements.len(),
            self.pieces.len()
        );
        if found.status == Status::Stopped {
            monitor.halt(found.status);
        }
        let mut claims = Vec::from_iter(self.excluded.iter().map(|&vertex| log.exclude(vertex)));
        let mut is_taken = vec![false; graph.vertex_count()];
        found.clique.iter().for_each(|&vertex| is_taken[vertex as usize] = true);
        for &(vertex, better) in &self.replacements {
            is_taken[better as usize] |= std::mem::take(&mut is_taken[vertex as usize]);
            claims.push(log.replace(vertex, better));
        }
        claims.extend(self.loners.iter().map(|&vertex| log.alone(vertex)));

        let (mut set, mut bound) = (self.loners.clone(), graph.weight_of(&self.loners));
        let mut prover = Prover { log, meter: monitor.meter(), is_hopeful: found.is_optimal() };
        for (index, members) in self.pieces.iter().enumerate() {
            let best = Incumbent::above(0);
            let start = Vec::from_iter(members.iter().copied().filter(|&v| is_taken[v as usize]));
            best.offer(&start, graph.weight_of(&start), &mut prover.meter);
            if index + 1 == self.pieces.len() {
                best.raise_floor(options.least_weight().saturating_sub(1).saturating_sub(bound));
            }
            let claim = prover.settle(&self.piece(members), members, &best);
            set.extend(best.clique());
            bound += claim.bound;
            claims.push(claim);
        }
        drop(prover);

        monitor.tighten_upper_bound(bound);
        set.extend(self.held.iter().filter(|&&vertex| graph.weight(vertex) == 0));
        let is_better = found.clique.is_empty() || graph.weight_of(&set) > found.weight;
        let set = if is_better { set } else { found.clique };
        (monitor.best(usual_bounding(graph).name, Sense::IndependentSets, graph, set), claims)
    }
}

struct Prover<'a, 'l> {
    log: &'a mut Log<'l>,
    meter: Meter<'a>,
    /// Whether the ordinary search came to its end. If not, the proof will not either.
    is_hopeful: bool,
}

impl Prover<'_, '_> {
    /// The best claim about a piece that there is time for.
    fn settle(&mut self, conflicts: &Graph, members: &[Vertex], best: &Incumbent) -> Claim {
        let raced = self.race(conflicts, best.floor()).ok().flatten();
        let (order, sorting) = raced.unwrap_or_else(|| {
            let mut order: Vec<Vertex> = conflicts.vertices().collect();
            order.sort_by_key(|&vertex| conflicts.degree(vertex));
            (order, Sorting::WhereHeavy)
        });
        // Even a proof that is cut short needs a claim about each piece.
        let subject =
            Monitor::unlimited(|meter| Subject::new(conflicts, members, &order, sorting, meter));
        let prove = if conflicts.is_weighted() { tavares::prove } else { bbmc::prove };
        if self.is_hopeful
            && let Ok(claim) = prove(&subject, best, self.log, &mut self.meter)
        {
            return claim;
        }
        let mut claim = subject.colour(self.log);
        while let gap @ 1.. = claim.bound.saturating_sub(best.floor())
            && let aim = (Raised { goal: best, floor: claim.bound - gap.div_ceil(GAP_STEPS) })
            && let Ok(closer) = prove(&subject, &aim, self.log, &mut self.meter)
        {
            claim = closer;
        }
        claim
    }

    /// The order with the smallest tree, by a trial that writes nothing.
    fn race(&mut self, conflicts: &Graph, floor: Weight) -> Flow<Option<(Vec<Vertex>, Sorting)>> {
        self.meter.poll()?;
        let count = conflicts.vertex_count();
        let is_raced = RACED_EDGES.contains(&(count * (count - 1) / 2 - conflicts.edge_count()));
        let Some(Ok(graph)) = is_raced.then(|| conflicts.complement()) else { return Ok(None) };
        let (entries, meter) = ([&BY_CORES, &BY_INDEPENDENT_SETS], &mut self.meter);
        let problem = Problem::new(&graph, &entries, &Incumbent::above(floor), meter)?;
        let race = trial_race(problem, floor, meter)?;
        Ok(Some(match race.leader().name == BY_CORES.name {
            true => (completed(race.problem.core.clone(), &graph), Sorting::WhereHeavy),
            false => (completed(order_by_sets(&race.problem, meter)?, &graph), Sorting::Never),
        }))
    }
}
