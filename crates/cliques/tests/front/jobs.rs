//! However a job is paused, stored and shared out, its answer is that of the whole search.

use std::ops::ControlFlow;
use std::time::Duration;

use clique_testing::{Random, small_graphs};
use cliques::internal::{LongRun, Plan};
use cliques::{Aim, Algorithm, Error, Graph, Job, Options, Query, Search, Vertex};

/// Runs `job` to its end in short runs, each from its stored form, and now and then in shares.
/// Returns the number of pauses.
fn finish(
    search: &Search,
    job: &mut Job,
    options: &Options,
    random: &mut Random,
    listed: &mut Option<Vec<Vec<Vertex>>>,
    depth: usize,
) -> usize {
    let mut pauses = 0;
    for round in 0.. {
        if depth < 2 && random.chance(0.3) {
            for mut share in search.split(job, 1 + random.below(3)).unwrap() {
                pauses += finish(search, &mut share, options, random, listed, depth + 1);
                job.merge(share).unwrap();
            }
        }
        let options =
            options.clone().threads(1 + random.below(3)).budget(20_000 << (round / 3).min(30));
        let search = search.clone().options(options);
        match listed {
            Some(all) => {
                let folded =
                    search.run_listing(job, Vec::new, |kept, clique| kept.push(clique.to_vec()));
                all.extend(folded.unwrap().states.concat());
            }
            None => search.run(job).unwrap(),
        }
        *job = serde_json::from_str(&serde_json::to_string(job).unwrap()).unwrap();
        if job.is_finished() {
            break;
        }
        pauses += 1;
    }
    pauses
}

#[test]
fn lists_and_counts_have_each_clique_once() {
    let (mut random, options, mut pauses) = (Random::new(1), Options::new(), 0);
    let larger = [(45, 0.7), (70, 0.5), (130, 0.3), (900, 0.02)]
        .map(|(order, density)| random.graph(order, density));
    for bare in small_graphs(2, 30).chain(larger) {
        let graph = random.weighted(&bare, 0..=5);
        for query in [
            Query::maximal(),
            Query::all(),
            Query::maximal().min_size(4),
            Query::all().min_weight(9).max_size(5),
        ] {
            let mut required = random.permutation(graph.vertex_count());
            required.truncate(random.below(5).saturating_sub(2));
            let search = Search::new(&graph).containing(required);
            let mut job = search.job(Aim::CountPerVertex(query)).unwrap();
            pauses += finish(&search, &mut job, &options, &mut random, &mut None, 0);
            let (found, whole) = (job.counts(), search.count_per_vertex(&query).unwrap());
            assert_eq!(
                (&found.by_size, found.per_vertex),
                (&whole.by_size, whole.per_vertex),
                "{query:?} {graph:?}"
            );

            let mut job = search.job(Aim::Count(query)).unwrap();
            pauses += finish(&search, &mut job, &options, &mut random, &mut None, 0);
            assert_eq!(job.counts().by_size, whole.by_size);

            let (mut job, mut listed) = (search.job(Aim::List(query)).unwrap(), Some(Vec::new()));
            pauses += finish(&search, &mut job, &options, &mut random, &mut listed, 0);
            let mut whole = search.fold(&query, Vec::new, |kept, clique| {
                kept.push(clique.to_vec());
                ControlFlow::Continue(())
            });
            let (mut listed, mut whole) =
                (listed.unwrap(), whole.as_mut().unwrap().states.concat());
            listed.sort_unstable();
            whole.sort_unstable();
            assert!(listed == whole && job.listed() == whole.len() as u64, "{query:?} {graph:?}");
        }
    }
    assert!(pauses > 100, "{pauses}");
}

#[test]
fn the_best_of_small_graphs_is_found_with_any_twist() {
    let mut random = Random::new(3);
    for bare in small_graphs(4, 100) {
        let graph = if random.chance(0.5) { random.weighted(&bare, 0..=2) } else { bare };
        let mut required = random.permutation(graph.vertex_count());
        required.truncate(random.below(3));
        let options = Options::new().at_least(random.below(8) as u64);
        let search = Search::new(&graph).containing(required).options(options.clone());
        for search in [search.clone(), search.complement()] {
            let mut job = search.job(Aim::Maximum).unwrap();
            finish(&search, &mut job, &options, &mut random, &mut None, 0);
            let (found, whole) = (job.best(), search.maximum().unwrap());
            assert_eq!(
                (found.weight, found.clique.is_empty(), found.is_optimal()),
                (whole.weight, whole.clique.is_empty(), true)
            );
        }
    }
}

#[test]
fn the_interval_shows_a_job_that_can_go_on() {
    let graph = Random::new(5).graph(150, 0.7);
    let (search, query) = (Search::new(&graph), Query::maximal());
    let (mut job, mut saved) = (search.job(Aim::Count(query)).unwrap(), None);
    let save = |job: &Job| {
        saved = Some(job.clone());
        ControlFlow::Break(())
    };
    search.run_saving(&mut job, Duration::ZERO, save).unwrap();
    let mut saved = saved.unwrap();
    assert!(!job.is_finished());
    search.run(&mut saved).unwrap();
    assert_eq!(saved.counts().by_size, search.count(&query).unwrap().by_size);
}

#[test]
fn a_job_is_unfinished_while_a_share_is_out() {
    let graph = Random::new(6).graph(20, 0.5);
    let search = Search::new(&graph);
    let mut job = search.job(Aim::Count(Query::all())).unwrap();
    for mut share in search.split(&mut job, 3).unwrap() {
        assert!(!job.is_finished());
        search.run(&mut share).unwrap();
        job.merge(share).unwrap();
    }
    assert!(job.is_finished());
}

#[test]
fn a_job_of_another_search_is_refused() {
    let [path, other] =
        [[(0, 1), (1, 2)], [(0, 1), (0, 2)]].map(|edges| Graph::from_edges(3, edges).unwrap());
    let search = Search::new(&path);
    let mut job = search.job(Aim::Maximum).unwrap();
    let at_least = search.clone().options(Options::new().at_least(2));
    for stranger in
        [Search::new(&other), search.clone().complement(), search.clone().containing([1]), at_least]
    {
        assert_eq!(stranger.run(&mut job), Err(Error::ForeignJob));
        assert_eq!(job.merge(stranger.job(Aim::Maximum).unwrap()), Err(Error::ForeignJob));
    }
    assert!(search.clone().algorithm(Algorithm::BbmcClassic).job(Aim::Maximum).is_err());
    let altered = serde_json::to_string(&job).unwrap().replace("[0,1,2]", "[0,1,7]");
    assert!(search.run(&mut serde_json::from_str(&altered).unwrap()).is_err());
}

#[test]
fn a_large_graph_with_little_to_search_is_not_split() {
    let star = Graph::from_edges(5000, (1..5000).map(|leaf| (0, leaf))).unwrap();
    let search = Search::new(&star);
    let shares = search.split(&mut search.job(Aim::Count(Query::maximal())).unwrap(), 4).unwrap();
    assert_eq!(Vec::from_iter(shares.iter().map(Job::is_finished)), [false, true, true, true]);
}

/// Its symmetry makes the whole quick, and the tasks of a branch and bound would lose that.
#[test]
fn a_short_search_of_a_code_is_finished_and_not_split() {
    let pairs = (0..1024u32).flat_map(|u| (0..u).map(move |v| (u, v)));
    let code = Graph::from_edges(1024, pairs.filter(|(u, v)| (u ^ v).count_ones() >= 5)).unwrap();
    let search = Search::new(&code);
    for share in search.split(&mut search.job(Aim::Maximum).unwrap(), 4).unwrap() {
        assert!(share.is_finished() && share.best().weight == 12);
    }
}

#[test]
fn a_run_that_saves_nothing_new_knows_it() {
    let (graph, folder) = (Random::new(7).graph(90, 0.6), tempfile::tempdir().unwrap());
    let has_stalled = |budget| {
        let search = Search::new(&graph).options(Options::new().budget(budget));
        let checkpoint = Some(cliques::Checkpoint::new(folder.path().join("state")));
        let plan = Plan { part: None, names: 0, checkpoint, interval: Duration::MAX };
        let whole = search.job(Aim::Count(Query::maximal())).unwrap();
        let mut run = LongRun::begin(&search, whole, plan).unwrap();
        run.answer(&search, Result::unwrap).unwrap();
        run.has_stalled()
    };
    assert_eq!([0, 100_000, 0, u64::MAX].map(has_stalled), [true, false, true, false]);
}
