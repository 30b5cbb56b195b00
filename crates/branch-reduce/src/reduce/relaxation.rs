//! The linear relaxation over the edges. Some best set agrees with an optimum of it wherever that is
//! 0 or 1 (Nemhauser and Trotter 1975). The optimum with the fewest halves comes from a flow, and
//! the strong components of what that leaves (Iwata, Oka and Yoshida 2014).
//!
//! Each vertex has a *sender* and a *receiver*, each for as much as it weighs, and flow goes from a
//! sender to the receivers of its neighbours. A step leads from a sender to any of those, and from
//! a receiver back to a sender that supplies it.

use clique_core::internal::{Flow, Meter};
use clique_core::{Vertex, Weight};

use crate::lists::Lists;
use crate::remainder::Remainder;

/// Twice the vertex for its sender, and one more for its receiver.
type Node = usize;

const UNSEEN: u32 = u32::MAX;

/// The label of both nodes of a vertex that is decided.
const DECIDED: u32 = u32::MAX - 1;

/// The label of a node whose strong component is finished, and could not be decided.
const STUCK: u32 = u32::MAX - 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct Relaxation {
    /// By arc.
    flows: Vec<Weight>,
    /// What each node can still send or receive.
    spare: Vec<Weight>,
    /// A node's distance from the senders with something to spare; later, its place on the stack.
    labels: Vec<u32>,
    /// The first arc of each node that has not been tried.
    cursors: Vec<usize>,
    /// The vertices that are 1.
    chosen: Vec<Vertex>,
}

fn nodes(vertex: Vertex) -> [Node; 2] {
    [2 * vertex as usize, 2 * vertex as usize + 1]
}

fn vertex_of(node: Node) -> Vertex {
    (node / 2) as Vertex
}

fn is_sender(node: Node) -> bool {
    node.is_multiple_of(2)
}

impl Relaxation {
    /// Decides what it can of `vertices`, which are present and have no other neighbours, and says
    /// whether there was anything. No independent set then has more than half their weight.
    pub(crate) fn reduce(
        &mut self,
        graph: &mut Remainder,
        vertices: &[Vertex],
        meter: &mut Meter,
    ) -> Flow<bool> {
        let (lists, node_count) = (&graph.lists, 2 * graph.vertex_count());
        self.flows.resize(lists.arc_limit(), 0);
        self.spare.resize(node_count, 0);
        self.labels.resize(node_count, 0);
        self.cursors.resize(node_count, 0);
        for &vertex in vertices {
            self.flows[lists.arcs(vertex)].fill(0);
            nodes(vertex).into_iter().for_each(|node| self.spare[node] = graph.weight(vertex));
        }
        // Dinic's method. Its last search reaches the senders of the vertices that must be 1.
        while self.label_distances(lists, vertices, meter)? {
            for &vertex in vertices {
                self.send_from(lists, nodes(vertex)[0], meter)?;
            }
        }
        self.chosen.clear();
        self.chosen.extend(vertices.iter().filter(|&&v| self.labels[nodes(v)[0]] != UNSEEN));
        self.restart(lists, vertices);
        self.mark_decided(lists, 0);
        for &vertex in vertices {
            self.decide_components(lists, nodes(vertex)[0], meter)?;
        }
        self.chosen.iter().for_each(|&vertex| graph.include(vertex));
        Ok(!self.chosen.is_empty())
    }

    fn restart(&mut self, lists: &Lists, vertices: &[Vertex]) {
        for node in vertices.iter().flat_map(|&vertex| nodes(vertex)) {
            (self.labels[node], self.cursors[node]) = (UNSEEN, lists.arcs(vertex_of(node)).start);
        }
    }

    /// Where `arc` leads from `node`, if it is a step.
    #[inline]
    fn step(&self, lists: &Lists, node: Node, arc: usize) -> Option<Node> {
        let [sender, receiver] = nodes(lists.target(arc));
        if is_sender(node) { Some(receiver) } else { (self.flows[arc] > 0).then_some(sender) }
    }

    /// Says whether more can be sent.
    fn label_distances(
        &mut self,
        lists: &Lists,
        vertices: &[Vertex],
        meter: &mut Meter,
    ) -> Flow<bool> {
        self.restart(lists, vertices);
        meter.spend(4 * vertices.len())?;
        let senders = vertices.iter().map(|&vertex| nodes(vertex)[0]);
        let mut queue: Vec<Node> = senders.filter(|&node| self.spare[node] > 0).collect();
        queue.iter().for_each(|&node| self.labels[node] = 0);
        let (mut done, mut is_open) = (0, false);
        while let Some(&node) = queue.get(done) {
            done += 1;
            is_open |= !is_sender(node) && self.spare[node] > 0;
            meter.spend(8 + 4 * lists.degree(vertex_of(node)))?;
            for arc in lists.arcs(vertex_of(node)) {
                if let Some(next) =
                    self.step(lists, node, arc).filter(|&n| self.labels[n] == UNSEEN)
                {
                    self.labels[next] = self.labels[node] + 1;
                    queue.push(next);
                }
            }
        }
        Ok(is_open)
    }

    /// Moves the cursor of `node` to its next step to a node that is `wanted`, and returns that.
    #[inline]
    fn seek(&mut self, lists: &Lists, node: Node, wanted: impl Fn(u32) -> bool) -> Option<Node> {
        while self.cursors[node] < lists.arcs(vertex_of(node)).end {
            match self.step(lists, node, self.cursors[node]) {
                Some(next) if wanted(self.labels[next]) => return Some(next),
                _ => self.cursors[node] += 1,
            }
        }
        None
    }

    /// Sends what it can along shortest paths from `source`.
    fn send_from(&mut self, lists: &Lists, source: Node, meter: &mut Meter) -> Flow {
        let mut path = Vec::new();
        let mut node = source;
        while self.spare[source] > 0 {
            meter.spend(20)?;
            let further = self.labels[node] + 1;
            if !is_sender(node) && self.spare[node] > 0 {
                self.augment(lists, &path, node);
                path.clear();
                node = source;
            } else if let Some(next) = self.seek(lists, node, |label| label == further) {
                path.push(std::mem::replace(&mut node, next));
            } else {
                self.labels[node] = STUCK;
                let Some(previous) = path.pop() else { break };
                node = previous;
            }
        }
        Ok(())
    }

    /// Sends as much as it can by the cursors of `path`, to `end`.
    fn augment(&mut self, lists: &Lists, path: &[Node], end: Node) {
        let backward = path.iter().skip(1).step_by(2).map(|&node| self.flows[self.cursors[node]]);
        let amount = backward.fold(self.spare[path[0]].min(self.spare[end]), Weight::min);
        self.spare[path[0]] -= amount;
        self.spare[end] -= amount;
        for &node in path {
            // A flow is kept in the list of its receiver.
            match is_sender(node) {
                true => self.flows[lists.twin(self.cursors[node])] += amount,
                false => self.flows[self.cursors[node]] -= amount,
            }
        }
    }

    /// Marks the chosen vertices from the `first` on, and their neighbours.
    fn mark_decided(&mut self, lists: &Lists, first: usize) {
        for chosen in &self.chosen[first..] {
            let closed = lists.of(*chosen).iter().chain([chosen]);
            closed.flat_map(|&vertex| nodes(vertex)).for_each(|node| self.labels[node] = DECIDED);
        }
    }

    /// Finds the strong components that `root` reaches, by the path-based method.
    fn decide_components(&mut self, lists: &Lists, root: Node, meter: &mut Meter) -> Flow {
        let (mut path, mut stack, mut starts) = (Vec::new(), Vec::new(), Vec::new());
        let mut entering = Some(root).filter(|&root| self.labels[root] == UNSEEN);
        loop {
            if let Some(node) = entering.take() {
                self.labels[node] = stack.len() as u32;
                starts.push(stack.len());
                path.push(stack.len());
                stack.push(node);
            }
            let Some(&place) = path.last() else { return Ok(()) };
            let node = stack[place];
            meter.spend(10)?;
            if let Some(next) = self.seek(lists, node, |label| label < STUCK || label == UNSEEN) {
                self.cursors[node] += 1;
                entering = Some(next).filter(|&next| self.labels[next] == UNSEEN);
                while starts.pop_if(|start| *start > self.labels[next] as usize).is_some() {}
                continue;
            }
            path.pop();
            if starts.pop_if(|start| *start == place).is_some() {
                self.decide(lists, &stack[place..], place as u32);
                stack.truncate(place);
            }
        }
    }

    /// The senders of a component with no way out are 1, if none of their receivers is in it. It
    /// stands on the stack from `place` on.
    fn decide(&mut self, lists: &Lists, component: &[Node], place: u32) {
        let is_inside = |node: Node| (place..STUCK).contains(&self.labels[node]);
        let is_sound = |&node: &Node| {
            let mut steps =
                lists.arcs(vertex_of(node)).filter_map(|arc| self.step(lists, node, arc));
            is_inside(node)
                && !is_inside(node ^ 1)
                && steps.all(|next| is_inside(next) || self.labels[next] == DECIDED)
        };
        let (is_crown, first) = (component.iter().all(is_sound), self.chosen.len());
        component.iter().for_each(|&node| self.labels[node] = self.labels[node].max(STUCK));
        if is_crown {
            let senders = component.iter().filter(|&&node| is_sender(node));
            self.chosen.extend(senders.map(|&node| vertex_of(node)));
            self.mark_decided(lists, first);
        }
    }
}
