//! Samples from files: the fixtures through every format, and a corpus with known answers.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clique_formats::{Format, GraphFile, ReadOptions};
use clique_testing::Random;
use cliques::{Graph, Kind};

use super::ask::{Ask, Topic};
use super::examine::{Posed, Sample};
use super::solver::Setting;
use super::truth::MOST_CLIQUES;
use super::{Samples, each};
use crate::corpus::Answers;
use crate::workspace;

/// Each fixture, and each other graph that it becomes in a format that cannot hold all of it.
pub(super) fn fixtures(seed: u64) -> Result<Samples<'static>> {
    let folder = workspace::root().join("fixtures");
    let entries = fs::read_dir(&folder).with_context(|| format!("cannot read {folder:?}"))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<BTreeSet<_>>>()?;
    paths.retain(|path| Format::from_path(path).is_some());
    let mut random = Random::new(seed);
    Ok(Box::new(paths.into_iter().flat_map(move |path| each(forms(&path, &mut random)))))
}

fn forms(path: &Path, random: &mut Random) -> Result<Vec<Sample>> {
    let original = clique_formats::read_path(path, &ReadOptions::new())?;
    let stem = path.file_name().unwrap_or_default().display();
    let mut samples = vec![Sample::thorough(stem.to_string(), original.graph().clone(), random)];
    for &format in Format::ALL {
        let name = format!("{stem} as {format}");
        let graph = round_trip(&original, format).with_context(|| name.clone())?;
        if samples.iter().all(|sample| sample.graph != graph) {
            samples.push(Sample::thorough(name, graph, random));
        }
    }
    Ok(samples)
}

/// Writes and reads a graph. Every edge must come back, and any other loss must be announced.
fn round_trip(original: &GraphFile, format: Format) -> Result<Graph> {
    let mut bytes = Vec::new();
    let losses = clique_formats::write(original, format, &mut bytes)?;
    let mut options = ReadOptions::new().format(format);
    if original.graph().is_weighted() && matches!(format, Format::GraphMl | Format::Json) {
        options = options.weight_attribute("weight");
    }
    let copy = clique_formats::read(&bytes[..], "the copy", &options)?;
    let (before, after) = (original.graph(), copy.graph());
    let same_edges =
        before.edges().eq(after.edges()) || named_edges(original) == named_edges(&copy);
    ensure!(same_edges, "the edges changed");
    let same_vertices =
        before.vertex_count() == after.vertex_count() && before.weights() == after.weights();
    ensure!(same_vertices || !losses.is_empty(), "vertices or weights changed without a note");
    Ok(after.clone())
}

fn named_edges(file: &GraphFile) -> BTreeSet<BTreeSet<String>> {
    let name = |vertex| file.names().name(vertex).into_owned();
    file.graph().edges().map(|(u, v)| [u, v].map(name).into()).collect()
}

/// The graphs of `answers.tsv`, each with the questions that the table answers.
pub(super) fn corpus(folder: &Path, patience: Duration) -> Result<Samples<'_>> {
    let rows = Answers::of_corpus(folder)?.into_iter().enumerate();
    Ok(Box::new(rows.flat_map(move |(index, row)| {
        each(of_row(folder, &row, index, patience).with_context(|| row.file.clone()))
    })))
}

fn of_row(folder: &Path, row: &Answers, index: usize, patience: Duration) -> Result<Vec<Sample>> {
    let file = clique_formats::read_path(folder.join(&row.file), &ReadOptions::new())?;
    let graph = file.graph();
    let (read, listed) = ((graph.vertex_count(), graph.edge_count()), (row.vertices, row.edges));
    ensure!(read == listed, "its vertices and edges are read as {read:?}, not {listed:?}");

    let pose = |topic, known: String| Posed { ask: Ask::plain(topic), known: Some(known) };
    let mut bare = Vec::from_iter(row.max_size.clone().map(|size| pose(Topic::Maximum, size)));
    for kind in [Kind::Maximal, Kind::All] {
        let Some(count) = row.count(kind) else { continue };
        bare.push(pose(Topic::Count(kind), count.clone()));
        if count.parse().is_ok_and(|count: usize| count <= MOST_CLIQUES) {
            bare.push(Ask::plain(Topic::List(kind)).into());
        }
    }
    let heaviest = row.max_weight.as_ref().map(|text| file.scale().at_least(text)).transpose()?;
    let weighted =
        Vec::from_iter(heaviest.flatten().map(|weight| pose(Topic::Maximum, weight.to_string())));

    let forms = [(graph.without_weights(), bare), (graph.clone(), weighted)].into_iter();
    let sample = |(graph, asks)| {
        // The graphs are large, so they take turns at the settings.
        let settings = Setting::all().into_iter().cycle().skip(index).take(1).collect();
        Sample { name: row.file.clone(), graph, asks, settings, patience }
    };
    Ok(forms.filter(|(_, asks)| !asks.is_empty()).map(sample).collect())
}
