//! One graph, written out as each program wants it.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::Result;
use clique_core::Graph;
use clique_formats::{Format, ReadOptions};
use flate2::read::MultiGzDecoder;
use tempfile::TempDir;

#[derive(Clone)]
pub(super) enum Source {
    File(PathBuf),
    Uniform { vertex_count: usize, density: f64 },
    Hamming { bits: u32, distance: u32 },
}

/// The layouts that peers read. Several are strict, so they get the plainest form of each.
#[derive(Clone, Copy, Debug)]
pub(super) enum Layout {
    Dimacs,
    MatrixMarket,
    /// n, 2m, then `u,v` from 0, both ways.
    Arcs,
    /// `n m`, then `u v` from 0.
    Edges,
    /// `u v` from 0, and nothing else.
    BareEdges,
    /// A line for each vertex, with its later neighbours.
    Mace,
    /// `p td n m`, then `u v` from 1.
    Pace,
    /// `n m`, then a line for each vertex: its weight, and its neighbours from 1.
    WeightedLists,
    /// A folder of binary degrees and adjacency lists.
    Arrays,
}

/// A graph, and a temporary folder for its files.
pub(super) struct Inputs {
    pub(super) graph: Graph,
    /// The file as it was published, where that is what we read.
    published: Option<PathBuf>,
    folder: TempDir,
}

impl Inputs {
    pub(super) fn prepare(source: &Source, shuffle: Option<u64>) -> Result<Inputs> {
        let (graph, published) = match *source {
            Source::File(ref path) => {
                let file = clique_formats::read_path(path, &ReadOptions::new())?;
                let is_dimacs = matches!(file.format(), Format::Dimacs | Format::DimacsBinary);
                (file.graph().clone(), (!is_dimacs).then(|| path.clone()))
            }
            Source::Uniform { vertex_count, density } => {
                (clique_generate::uniform(vertex_count, density, 1)?, None)
            }
            Source::Hamming { bits, distance } => (clique_generate::hamming(bits, distance)?, None),
        };
        match shuffle {
            Some(seed) => Inputs::of(clique_generate::shuffled(&graph, seed)?),
            None => Ok(Inputs { published, ..Inputs::of(graph)? }),
        }
    }

    pub(super) fn of(graph: Graph) -> Result<Inputs> {
        Ok(Inputs { graph, published: None, folder: TempDir::new()? })
    }

    /// A network as it was published, but unzipped; any other graph as ASCII DIMACS.
    pub(super) fn for_us(&self) -> Result<PathBuf> {
        let Some(path) = &self.published else { return self.in_layout(Layout::Dimacs) };
        if path.extension().is_none_or(|extension| extension != "gz") {
            return Ok(path.clone());
        }
        let unzipped = self.folder.path().join(path.file_stem().unwrap_or_default());
        io::copy(&mut MultiGzDecoder::new(File::open(path)?), &mut File::create(&unzipped)?)?;
        Ok(unzipped)
    }

    /// The graph with its vertices renumbered at random, as ASCII DIMACS.
    pub(super) fn shuffled(&self, seed: u64) -> Result<PathBuf> {
        let path = self.folder.path().join("shuffled.clq");
        write_dimacs(&clique_generate::shuffled(&self.graph, seed)?, &path)?;
        Ok(path)
    }

    pub(super) fn in_layout(&self, layout: Layout) -> Result<PathBuf> {
        let (name, write): (_, fn(&Graph, &Path) -> io::Result<()>) = match layout {
            Layout::Dimacs => ("input.clq", write_dimacs),
            Layout::MatrixMarket => ("input.mtx", write_matrix_market),
            Layout::Arcs => ("input.arcs", write_arcs),
            Layout::Edges => ("input.edges", write_edges),
            Layout::BareEdges => ("input.el", write_bare_edges),
            Layout::Mace => ("input.grh", write_mace),
            Layout::Pace => ("input.gr", write_pace),
            Layout::WeightedLists => ("input.mwis", write_weighted_lists),
            Layout::Arrays => ("arrays", write_arrays),
        };
        let path = self.folder.path().join(name);
        if !path.exists() {
            write(&self.graph, &path)?;
        }
        Ok(path)
    }
}

fn write_dimacs(graph: &Graph, path: &Path) -> io::Result<()> {
    let header = format!("p edge {} {}", graph.vertex_count(), graph.edge_count());
    let weights = graph.weights().unwrap_or_default().iter().zip(1..);
    let weights = weights.map(|(weight, vertex)| format!("n {vertex} {weight}"));
    let edges = graph.edges().map(|(u, v)| format!("e {} {}", u + 1, v + 1));
    write_lines(path, [header].into_iter().chain(weights).chain(edges))
}

fn write_matrix_market(graph: &Graph, path: &Path) -> io::Result<()> {
    let (n, m) = (graph.vertex_count(), graph.edge_count());
    let header = format!("%%MatrixMarket matrix coordinate pattern symmetric\n{n} {n} {m}");
    let edges = graph.edges().map(|(u, v)| format!("{} {}", v + 1, u + 1));
    write_lines(path, [header].into_iter().chain(edges))
}

fn write_arcs(graph: &Graph, path: &Path) -> io::Result<()> {
    let header = format!("{}\n{}", graph.vertex_count(), 2 * graph.edge_count());
    let arcs_of = |u| graph.neighbours(u).iter().map(move |v| format!("{u},{v}"));
    write_lines(path, [header].into_iter().chain(graph.vertices().flat_map(arcs_of)))
}

fn write_edges(graph: &Graph, path: &Path) -> io::Result<()> {
    let header = format!("{} {}", graph.vertex_count(), graph.edge_count());
    write_lines(path, [header].into_iter().chain(graph.edges().map(|(u, v)| format!("{u} {v}"))))
}

fn write_bare_edges(graph: &Graph, path: &Path) -> io::Result<()> {
    write_lines(path, graph.edges().map(|(u, v)| format!("{u} {v}")))
}

fn write_mace(graph: &Graph, path: &Path) -> io::Result<()> {
    let later = |u| graph.neighbours(u).iter().filter(move |&&v| v > u).map(u32::to_string);
    write_lines(path, graph.vertices().map(|u| later(u).collect::<Vec<_>>().join(" ")))
}

fn write_pace(graph: &Graph, path: &Path) -> io::Result<()> {
    let header = format!("p td {} {}", graph.vertex_count(), graph.edge_count());
    let edges = graph.edges().map(|(u, v)| format!("{} {}", u + 1, v + 1));
    write_lines(path, [header].into_iter().chain(edges))
}

fn write_weighted_lists(graph: &Graph, path: &Path) -> io::Result<()> {
    let header = format!("{} {}", graph.vertex_count(), graph.edge_count());
    let list = |u| graph.neighbours(u).iter().map(|v| format!(" {}", v + 1)).collect::<String>();
    let lines = graph.vertices().map(|u| format!("{}{}", graph.weight(u), list(u)));
    write_lines(path, [header].into_iter().chain(lines))
}

fn write_arrays(graph: &Graph, folder: &Path) -> io::Result<()> {
    let header = [size_of::<u32>(), graph.vertex_count(), 2 * graph.edge_count()];
    let degrees = header.into_iter().chain(graph.vertices().map(|v| graph.degree(v)));
    let degrees: Vec<u8> = degrees.flat_map(|number| (number as u32).to_le_bytes()).collect();
    let targets = graph.vertices().flat_map(|v| graph.neighbours(v));
    let targets: Vec<u8> = targets.flat_map(|vertex| vertex.to_le_bytes()).collect();
    fs::create_dir(folder)?;
    fs::write(folder.join("b_degree.bin"), degrees)?;
    fs::write(folder.join("b_adj.bin"), targets)
}

fn write_lines(path: &Path, mut lines: impl Iterator<Item = String>) -> io::Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    lines.try_for_each(|line| writeln!(file, "{line}"))?;
    file.flush()
}
