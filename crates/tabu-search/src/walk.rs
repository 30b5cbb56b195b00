//! The moves of the search, and when it starts afresh.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex};
use clique_kernel::{Cpu, Job, dispatch};
use clique_search::{Goal, Outlook, Resumable, Share};
use fastrand::Rng;

use crate::NAME;
use crate::position::{Neighbourhood, Position};

/// The least number of steps before a vertex that left may come back.
const TENURE: u64 = 7;

/// The steps of the shortest tabu walk, besides those that build a clique.
const SHORTEST_WALK: u64 = 1500;

/// Scouts pay only in a long search, so the first sets out after this many steps.
const FIRST_SCOUT: u64 = 30_000;

/// A tabu search that can be run a slice at a time.
///
/// Its steps are shared, two to one, between two kinds of walk. A tabu walk follows the gain, and so keeps to
/// vertices of high degree. A scouting walk is one climb, by the vertices that scouts have used
/// least, and finds the cliques that hide among the others.
#[derive(Debug)]
pub struct Walk {
    vertices: Vec<Vertex>,
    is_weighted: bool,
    position: Position,
    near: Neighbourhood,
    random: Rng,
    step: u64,
    /// For each vertex, the step from which it may join.
    allowed_from: Vec<u64>,
    next_restart: u64,
    tabu_walks: u64,
    is_scouting: bool,
    scouting_steps: u64,
    /// For each vertex, the scouting walks that ended with it.
    uses: Vec<u32>,
    /// What it asks of a race.
    pub share: Share,
}

/// An addition, a drop, or both: a swap.
#[derive(Clone, Copy, Default)]
struct Move {
    joins: Option<usize>,
    leaves: Option<usize>,
}

impl Walk {
    /// A search of the subgraph on these distinct vertices. It builds their matrix.
    pub fn new(graph: &Graph, vertices: &[Vertex], seed: u64, meter: &mut Meter) -> Flow<Walk> {
        Ok(Walk {
            vertices: vertices.to_vec(),
            is_weighted: graph.is_weighted(),
            position: Position::new(graph, vertices, meter)?,
            near: Neighbourhood::default(),
            random: Rng::with_seed(seed),
            step: 0,
            allowed_from: vec![0; vertices.len()],
            next_restart: 0,
            tabu_walks: 0,
            is_scouting: false,
            scouting_steps: 0,
            uses: vec![0; vertices.len()],
            share: Share::LocalSearch(1.0),
        })
    }

    /// Makes one move, and returns its work.
    #[inline(always)]
    fn advance(&mut self) -> usize {
        self.step += 1;
        self.scouting_steps += u64::from(self.is_scouting);
        if self.step >= self.next_restart {
            self.restart();
            return 200 * self.position.width();
        }
        let near = &mut self.near;
        self.position.survey(near, |vertex| self.allowed_from[vertex] <= self.step);
        let choices = near.addable().len() + near.swappable().len();
        let tenure = TENURE + self.random.u64(..=near.swappable().len() as u64);

        let Move { joins, leaves } = match self.is_weighted && !self.is_scouting {
            true => self.most_gainful(),
            false => self.largest_clique(),
        };
        if let Some(vertex) = leaves {
            self.position.remove(vertex);
            self.allowed_from[vertex] = self.step + if joins.is_some() { tenure } else { TENURE };
        }
        match joins {
            Some(vertex) => self.position.add(vertex),
            None if self.is_scouting => self.next_restart = self.step,
            None => {}
        }
        (70 + 20 * self.position.width() + 8 * choices) << u8::from(self.is_weighted)
    }

    /// Starts the next walk, from one random vertex.
    ///
    /// Some graphs need many short tabu walks and some a few long ones, so their lengths follow the
    /// ruler sequence 1, 2, 1, 4, …, which gives each length the same share of the time.
    #[inline(always)]
    fn restart(&mut self) {
        let climb = 2 * self.position.clique.len() as u64;
        while let Some(&member) = self.position.clique.last() {
            self.uses[member] = self.uses[member].wrapping_add(self.is_scouting.into());
            self.position.remove(member);
        }
        self.is_scouting = 3 * self.scouting_steps + FIRST_SCOUT < self.step;
        self.tabu_walks += u64::from(!self.is_scouting);
        self.next_restart = self.step
            + match self.is_scouting {
                true => climb + TENURE,
                false => (climb + SHORTEST_WALK) << self.tabu_walks.trailing_zeros().min(3),
            };
        self.position.add(self.random.usize(..self.vertices.len()));
    }

    /// An addition if one is allowed, or else a swap, or else a drop.
    #[inline(always)]
    fn largest_clique(&mut self) -> Move {
        let Walk { position, near, random, uses, .. } = self;
        let mut pick = |list: &[usize]| {
            let first = random.usize(..list.len().max(1));
            let mut rotated = list[first..].iter().chain(&list[..first]).copied();
            if self.is_scouting { rotated.min_by_key(|&v| uses[v]) } else { rotated.next() }
        };
        if let Some(vertex) = pick(near.addable()) {
            Move { joins: Some(vertex), leaves: None }
        } else if let Some(vertex) = pick(near.swappable()) {
            Move { joins: Some(vertex), leaves: Some(position.rival(vertex)) }
        } else {
            Move { joins: None, leaves: pick(&position.clique) }
        }
    }

    /// The allowed move that gains the most weight; among equals, any.
    #[inline(always)]
    fn most_gainful(&mut self) -> Move {
        let Walk { position, near, random, .. } = self;
        let (mut best, mut best_score) = (Move::default(), i128::MIN);
        let mut consider = |joins: Option<usize>, leaves: Option<usize>| {
            let weight = |vertex: Option<usize>| vertex.map_or(0, |v| position.weights[v].into());
            let gain: i128 = weight(joins) - weight(leaves);
            let score = gain << 16 | i128::from(random.u16(..));
            if score > best_score {
                (best, best_score) = (Move { joins, leaves }, score);
            }
        };
        for &vertex in near.addable() {
            consider(Some(vertex), None);
        }
        for &vertex in near.swappable() {
            consider(Some(vertex), Some(position.rival(vertex)));
        }
        if near.addable().is_empty() {
            for &vertex in &position.clique {
                consider(None, Some(vertex));
            }
        }
        best
    }

    #[cold]
    fn offer(&self, best: &dyn Goal, meter: &mut Meter) {
        let clique: Vec<Vertex> = self.position.clique.iter().map(|&v| self.vertices[v]).collect();
        best.offer(&clique, self.position.weight, meter);
    }
}

impl Resumable for Walk {
    fn name(&self) -> &'static str {
        NAME
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        if self.vertices.is_empty() {
            return Ok(Outlook::Retired);
        }
        dispatch(meter.monitor().cpu_ceiling(), Slice { walk: self, goal, meter })?;
        Ok(Outlook::Wants(self.share))
    }
}

struct Slice<'a, 'm> {
    walk: &'a mut Walk,
    goal: &'a dyn Goal,
    meter: &'a mut Meter<'m>,
}

impl Job for Slice<'_, '_> {
    type Output = Flow;

    fn run<C: Cpu>(self, cpu: C) -> Flow {
        let (Slice { walk, goal, meter }, mut floor) = (self, 0);
        cpu.run(
            #[inline(always)]
            || loop {
                let work = walk.advance();
                if walk.position.weight > floor {
                    walk.offer(goal, meter);
                    floor = goal.floor();
                }
                if meter.charge(work) && meter.is_slice_over()? {
                    return Ok(());
                }
            },
        )
    }
}
