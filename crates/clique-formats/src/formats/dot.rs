//! The DOT language of Graphviz.

mod tokens;

use clique_core::Vertex;
use foldhash::HashMap;

use self::tokens::{Token, Tokens};
use crate::error::{AtLine, Result};
use crate::network::{Attributes, Direction, Network};
use crate::text::Lines;
use crate::{Format, GraphFile, limits, memory};

pub(crate) fn read(lines: Lines) -> Result<GraphFile> {
    let (network, document) = Network::open(lines, Format::Dot)?;
    let mut reader = Reader { tokens: Tokens::new(&document)?, network, named: HashMap::default() };
    reader.graph()?;
    reader.network.finish()
}

struct Reader<'a> {
    tokens: Tokens<'a>,
    network: Network<'a>,
    /// The nodes of each subgraph that has a name, since it may be opened again.
    named: HashMap<String, Vec<Vertex>>,
}

/// The defaults that hold between two braces.
#[derive(Clone, Default)]
struct Scope {
    node: Attributes,
    edge: Attributes,
    depth: usize,
}

/// One side of an edge.
struct Operand {
    nodes: Vec<Vertex>,
    is_subgraph: bool,
}

impl Reader<'_> {
    fn graph(&mut self) -> Result<()> {
        let tokens = &mut self.tokens;
        tokens.take_keyword("strict")?;
        if !tokens.take_keyword("graph")? && !tokens.take_keyword("digraph")? {
            return Err(tokens.unexpected("`graph` or `digraph`"));
        }
        if tokens.current != Token::Sign('{') {
            tokens.id()?;
        }
        self.block(&Scope::default())?;
        self.tokens.take_sign(';')?;
        match self.tokens.current {
            Token::End => Ok(()),
            _ => Err(self.tokens.unexpected("the end of the file after one graph")),
        }
    }

    /// Reads statements in braces, and returns the nodes that they name.
    fn block(&mut self, outer: &Scope) -> Result<Vec<Vertex>> {
        let (mut scope, mut nodes) =
            (Scope { depth: outer.depth + 1, ..outer.clone() }, Vec::new());
        limits::within_nesting(scope.depth).map_err(|error| error.at(self.tokens.line()))?;
        self.tokens.expect('{')?;
        while !self.tokens.take_sign('}')? {
            self.network.draft.options.poll()?;
            if self.tokens.take_keyword("node")? {
                self.attributes(&mut scope.node)?;
            } else if self.tokens.take_keyword("edge")? {
                self.attributes(&mut scope.edge)?;
            } else if self.tokens.take_keyword("graph")? {
                self.attributes(&mut Attributes::default())?;
            } else if !self.tokens.take_sign(';')? {
                let operands = self.statement(&scope)?;
                // Nothing is joined to the whole graph.
                nodes.extend(
                    operands.into_iter().filter(|_| outer.depth > 0).flat_map(|side| side.nodes),
                );
            }
        }
        Ok(distinct(nodes))
    }

    /// Reads a node, a subgraph, a chain of edges or `name = value`, and returns its operands.
    fn statement(&mut self, scope: &Scope) -> Result<Vec<Operand>> {
        let (line, mut directions) = (self.tokens.line(), Vec::new());
        let mut operands = vec![self.operand(scope)?];
        while matches!(self.tokens.current, Token::Edge | Token::Arc) {
            let is_arc = self.tokens.advance()? == Token::Arc;
            directions.push(if is_arc { Direction::OneWay } else { Direction::BothWays });
            operands.push(self.operand(scope)?);
        }
        let mut attributes =
            if directions.is_empty() { Attributes::default() } else { scope.edge.clone() };
        self.attributes(&mut attributes)?;
        if let [Operand { nodes, is_subgraph: false }] = &operands[..] {
            nodes.iter().try_for_each(|&node| self.network.describe(node, &attributes, line))?;
        }
        for (sides, direction) in operands.windows(2).zip(directions) {
            let pairs = (sides[0].nodes.len() * sides[1].nodes.len()) as u64;
            limits::within(pairs, limits::EDGES, "edges").at(line)?;
            memory::afford(pairs * size_of::<[Vertex; 2]>() as u64)?;
            for &u in &sides[0].nodes {
                self.network.draft.options.poll()?;
                for &v in &sides[1].nodes {
                    self.network.join([u, v], direction, &attributes).at(line)?;
                }
            }
        }
        Ok(operands)
    }

    fn operand(&mut self, scope: &Scope) -> Result<Operand> {
        if self.tokens.take_keyword("subgraph")? || self.tokens.current == Token::Sign('{') {
            return Ok(Operand { nodes: self.subgraph(scope)?, is_subgraph: true });
        }
        let mut nodes = Vec::new();
        loop {
            let (line, id) = (self.tokens.line(), self.tokens.id()?);
            if self.tokens.take_sign('=')? {
                self.tokens.id()?;
                break;
            }
            nodes.push(self.node(&id, scope, line)?);
            // A port says only where on the node an edge is drawn.
            while self.tokens.take_sign(':')? {
                self.tokens.id()?;
            }
            if !self.tokens.take_sign(',')? {
                break;
            }
        }
        Ok(Operand { nodes, is_subgraph: false })
    }

    fn subgraph(&mut self, scope: &Scope) -> Result<Vec<Vertex>> {
        if self.tokens.current == Token::Sign('{') {
            return self.block(scope);
        }
        let name = self.tokens.id()?;
        let mut nodes =
            if self.tokens.current == Token::Sign('{') { self.block(scope)? } else { Vec::new() };
        nodes.extend(self.named.remove(&name).unwrap_or_default());
        Ok(self.named.entry(name).or_insert(distinct(nodes)).clone())
    }

    /// A node takes the defaults that hold where it is first named.
    fn node(&mut self, id: &str, scope: &Scope, line: u64) -> Result<Vertex> {
        if let Some(vertex) = self.network.find(id) {
            return Ok(vertex);
        }
        let vertex = self.network.mention(id, line)?;
        self.network.describe(vertex, &scope.node, line).map(|()| vertex)
    }

    /// Reads any lists such as `[a=1, b=2]` into `attributes`.
    fn attributes(&mut self, attributes: &mut Attributes) -> Result<()> {
        while self.tokens.take_sign('[')? {
            while !self.tokens.take_sign(']')? {
                let name = self.tokens.id()?;
                let value =
                    if self.tokens.take_sign('=')? { self.tokens.id()? } else { "true".into() };
                if self.network.heeds(&name) {
                    attributes.replace(&name, &value);
                }
                let _ = self.tokens.take_sign(',')? || self.tokens.take_sign(';')?;
            }
        }
        Ok(())
    }
}

fn distinct(mut nodes: Vec<Vertex>) -> Vec<Vertex> {
    nodes.sort_unstable();
    nodes.dedup();
    nodes
}
