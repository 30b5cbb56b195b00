//! The proof as it is written: its frame, and the numbers of its constraints.

use std::collections::HashMap;
use std::fmt::{self, Arguments};
use std::io::{self, BufWriter, Write};

use clique_core::{Vertex, Weight};

use crate::Model;
use crate::sum::{Fact, Sum, Variable};

/// The checker holds each class that is kept. Past this many members in all, they are dropped.
const MAX_KEPT_MEMBERS: usize = 1 << 21;

/// A proof under way. After a write has failed, it takes steps and writes nothing.
pub struct Log<'a> {
    pub(crate) model: &'a Model,
    out: BufWriter<&'a mut dyn Write>,
    error: Option<io::Error>,
    /// The number of the checker's last constraint.
    last: u64,
    /// For the classes that have been met, ascending: at most one member is taken.
    classes: HashMap<Vec<Vertex>, Fact>,
    kept_members: usize,
}

/// Proven: the taken vertices among certain ones weigh at most `bound`.
///
/// The constraint has just those vertices, each with just its weight, so it can be cancelled exactly.
#[derive(Debug)]
#[must_use]
pub struct Claim {
    pub(crate) fact: Fact,
    /// The constraint is this multiple of the fact; 0 for a claim about no weight.
    pub(crate) factor: Weight,
    /// The bound.
    pub bound: Weight,
}

/// Some of the model's vertices, numbered from 0.
#[derive(Debug)]
pub struct Subgraph<'a, S> {
    /// For each, the others that it is not in conflict with.
    pub rows: &'a [S],
    /// What each is in the model.
    pub vertices: &'a [Vertex],
}

impl<'a> Log<'a> {
    /// Starts a proof with a comment for each of `names`, which are one line each.
    pub fn begin(
        model: &'a Model,
        names: impl Iterator<Item = String>,
        out: &'a mut dyn Write,
    ) -> Log<'a> {
        let (out, last) = (BufWriter::with_capacity(1 << 16, out), model.row_count());
        let classes = HashMap::new();
        let mut log = Log { model, out, error: None, last: last as u64, classes, kept_members: 0 };
        log.write(format_args!("pseudo-Boolean proof version 3.0\n"));
        for (vertex, name) in model.conflicts.vertices().zip(names) {
            log.write(format_args!("% {} {name}\n", Variable(vertex)));
        }
        log.write(format_args!("f {last};\n"));
        log
    }

    /// Whether a write has failed.
    pub fn has_failed(&self) -> bool {
        self.error.is_some()
    }

    /// A single vertex gives at most its weight.
    pub fn alone(&self, vertex: Vertex) -> Claim {
        let weight = self.weight(vertex);
        Claim { fact: Fact::AtMostOne(vertex), factor: weight, bound: weight }
    }

    /// Rules out `vertex`, which is in conflict with a held one.
    pub fn exclude(&mut self, vertex: Vertex) -> Claim {
        let fact = self.step(format_args!("rup 1 ~{} >= 1;\n", Variable(vertex)));
        Claim { fact, factor: self.weight(vertex), bound: 0 }
    }

    /// Rules out `vertex`, since `better` can always take its place. `better` is in conflict with
    /// it, is as heavy, and has no other rival that it lacks, but for those already ruled out.
    ///
    /// This comes before all steps but exclusions, since the checker would have to see that it keeps them.
    pub fn replace(&mut self, vertex: Vertex, better: Vertex) -> Claim {
        let (out, into) = (Variable(vertex), Variable(better));
        let fact = self.step(format_args!("red 1 ~{out} >= 1 : {out} -> 0 {into} -> 1;\n"));
        Claim { fact, factor: self.weight(vertex), bound: 0 }
    }

    /// Ends the proof, from claims that have each vertex once between them, and the best `set`.
    pub fn conclude(mut self, claims: &[Claim], set: &[Vertex]) -> io::Result<()> {
        let (graph, mut total) = (&self.model.conflicts, Sum::default());
        claims.iter().for_each(|claim| total.add_times(claim.fact, claim.factor));
        let bound = self.model.value(claims.iter().map(|claim| i128::from(claim.bound)).sum());
        let reason = match total.is_empty() {
            true => self.step(format_args!("rup >= 0;\n")),
            false => self.derive(&total),
        };
        if graph.vertex_count() == 0 {
            // The conclusion cannot give a solution that has no literals.
            self.write(format_args!("sol;\n"));
        }
        let set = if set.is_empty() { &self.model.held } else { set };
        let found = self.model.value(graph.weight_of(set).into());
        self.write(format_args!("output NONE;\nconclusion BOUNDS {bound} : {reason} {found} :"));
        for vertex in graph.vertices() {
            let sign = if set.binary_search(&vertex).is_ok() { "" } else { "~" };
            self.write(format_args!(" {sign}{}", Variable(vertex)));
        }
        self.end()
    }

    /// Ends the proof of a model that allows no set, since two of its held vertices are in conflict.
    pub fn conclude_infeasible(mut self) -> io::Result<()> {
        let reason = self.step(format_args!("rup >= 1;\n"));
        self.write(format_args!("output NONE;\nconclusion BOUNDS INF : {reason} INF"));
        self.end()
    }

    fn end(mut self) -> io::Result<()> {
        self.write(format_args!(";\nend pseudo-Boolean proof;\n"));
        self.error.map_or_else(|| self.out.flush(), Err)
    }

    pub(crate) fn weight(&self, vertex: Vertex) -> Weight {
        self.model.conflicts.weight(vertex)
    }

    pub(crate) fn derive(&mut self, sum: &Sum) -> Fact {
        self.step(format_args!("pol {sum};\n"))
    }

    /// Writes what gives the checker one more constraint.
    pub(crate) fn step(&mut self, text: Arguments) -> Fact {
        self.write(text);
        self.last += 1;
        Fact::Numbered(self.last)
    }

    pub(crate) fn write(&mut self, text: Arguments) {
        if self.error.is_none() {
            self.error = self.out.write_fmt(text).err();
        }
    }

    /// Lets the checker forget steps that are not used again.
    pub(crate) fn forget(&mut self, facts: impl Iterator<Item = Fact>) {
        let mut facts = facts.peekable();
        if facts.peek().is_some() {
            self.write(format_args!("del id"));
            facts.for_each(|fact| self.write(format_args!(" {fact}")));
            self.write(format_args!(";\n"));
        }
    }

    /// At most one of `members` is taken. There is one or more, and every two are in conflict.
    pub(crate) fn class(&mut self, members: impl Iterator<Item = Vertex>) -> Fact {
        let mut members: Vec<Vertex> = members.collect();
        members.sort_unstable();
        match members[..] {
            [only] => return Fact::AtMostOne(only),
            [first, second] => return self.model.row(first, second),
            _ => {}
        }
        if let Some(&known) = self.classes.get(&members) {
            return known;
        }
        // With k members done, k - 1 times their constraint and the k rows of the next one say that
        // k times the sum of all is at most 2k - 1.
        self.write(format_args!("pol {}", self.model.row(members[0], members[1])));
        for done in 2..members.len() {
            let mut rows = Sum::default();
            members[..done].iter().for_each(|&old| rows.add(self.model.row(old, members[done])));
            if done > 2 {
                self.write(format_args!(" {} *", done - 1));
            }
            self.write(format_args!(" {rows} + {done} d"));
        }
        let fact = self.step(format_args!(";\n"));
        self.kept_members += members.len();
        self.classes.insert(members, fact);
        fact
    }

    /// Keeps the checker's memory, and ours, in bounds. No class may be in use.
    pub(crate) fn trim_classes(&mut self) {
        if self.kept_members > MAX_KEPT_MEMBERS {
            let mut kept: Vec<Fact> = self.classes.drain().map(|(_, fact)| fact).collect();
            kept.sort_unstable();
            self.forget(kept.into_iter());
            self.kept_members = 0;
        }
    }
}

impl fmt::Debug for Log<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Log").field("last", &self.last).finish_non_exhaustive()
    }
}
