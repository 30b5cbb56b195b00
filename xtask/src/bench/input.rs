//! One graph, written out as each program wants it.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::Result;
use clique_core::Graph;
use clique_formats::{Format, GraphFile, ReadOptions};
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
    /// As `clique convert` writes it.
    Standard(Format),
    /// n, 2m, then `u,v` from 0, both ways.
    Arcs,
    /// `n m`, then `u v` from 0.
    Edges,
    /// `u v` from 0, and nothing else.
    BareEdges,
    /// `n m`, then a line for each vertex: its weight, and its neighbours from 1.
    WeightedLists,
    /// A folder of binary degrees and adjacency lists.
    Arrays,
}

pub(super) const DIMACS: Layout = Layout::Standard(Format::Dimacs);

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
        let shuffled = shuffle.map(|seed| clique_generate::shuffled(&graph, seed)).transpose()?;
        let published = published.filter(|_| shuffled.is_none());
        Ok(Inputs { graph: shuffled.unwrap_or(graph), published, folder: TempDir::new()? })
    }

    /// A network as it was published, but unzipped; any other graph as ASCII DIMACS.
    pub(super) fn for_us(&self) -> Result<PathBuf> {
        let Some(path) = &self.published else { return self.file("input", &self.graph, DIMACS) };
        if path.extension().is_none_or(|extension| extension != "gz") {
            return Ok(path.clone());
        }
        let unzipped = self.folder.path().join(path.file_stem().unwrap_or_default());
        io::copy(&mut MultiGzDecoder::new(File::open(path)?), &mut File::create(&unzipped)?)?;
        Ok(unzipped)
    }

    /// The graph with its vertices renumbered at random, as ASCII DIMACS.
    pub(super) fn shuffled(&self, seed: u64) -> Result<PathBuf> {
        self.file("shuffled", &clique_generate::shuffled(&self.graph, seed)?, DIMACS)
    }

    /// The file in the folder that holds `graph` under this name. It is written once.
    pub(super) fn file(&self, name: &str, graph: &Graph, layout: Layout) -> Result<PathBuf> {
        let path = self.folder.path().join(name).with_extension(match layout {
            Layout::Standard(format) => format.extensions()[0],
            Layout::Arcs => "arcs",
            Layout::Edges => "edges",
            Layout::BareEdges => "el",
            Layout::WeightedLists => "mwis",
            Layout::Arrays => "arrays",
        });
        if !path.exists() {
            layout.write(graph, &path)?;
        }
        Ok(path)
    }
}

impl Layout {
    fn write(self, graph: &Graph, path: &Path) -> Result<()> {
        let (n, m) = (graph.vertex_count(), graph.edge_count());
        let edges = graph.edges().map(|(u, v)| format!("{u} {v}"));
        let arcs_of = |u| graph.neighbours(u).iter().map(move |v| format!("{u},{v}"));
        let list_of =
            |u| String::from_iter(graph.neighbours(u).iter().map(|v| format!(" {}", v + 1)));
        let lists = graph.vertices().map(|u| format!("{}{}", graph.weight(u), list_of(u)));
        match self {
            Layout::Standard(format) => {
                clique_formats::write(&GraphFile::new(graph.clone()), format, File::create(path)?)?;
                Ok(())
            }
            Layout::Arcs => {
                write_lines(path, &format!("{n}\n{}\n", 2 * m), graph.vertices().flat_map(arcs_of))
            }
            Layout::Edges => write_lines(path, &format!("{n} {m}\n"), edges),
            Layout::BareEdges => write_lines(path, "", edges),
            Layout::WeightedLists => write_lines(path, &format!("{n} {m}\n"), lists),
            Layout::Arrays => write_arrays(graph, path),
        }
    }
}

fn write_arrays(graph: &Graph, folder: &Path) -> Result<()> {
    let header = [size_of::<u32>(), graph.vertex_count(), 2 * graph.edge_count()];
    let degrees = header.into_iter().chain(graph.vertices().map(|v| graph.degree(v)));
    let degrees: Vec<u8> = degrees.flat_map(|number| (number as u32).to_le_bytes()).collect();
    let targets = graph.vertices().flat_map(|v| graph.neighbours(v));
    let targets: Vec<u8> = targets.flat_map(|vertex| vertex.to_le_bytes()).collect();
    fs::create_dir(folder)?;
    fs::write(folder.join("b_degree.bin"), degrees)?;
    Ok(fs::write(folder.join("b_adj.bin"), targets)?)
}

fn write_lines(path: &Path, header: &str, mut lines: impl Iterator<Item = String>) -> Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    file.write_all(header.as_bytes())?;
    lines.try_for_each(|line| writeln!(file, "{line}"))?;
    Ok(file.flush()?)
}
