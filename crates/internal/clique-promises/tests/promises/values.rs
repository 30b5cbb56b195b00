//! The `serde` values that the example `store_values` saved still mean what they did.

use std::fmt::Debug;
use std::fs;
use std::path::Path;

use cliques::{Best, Count, Counts, Graph, Listed, Optima, Status};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::releases;

/// The value called `name`, from each release.
fn stored<T: DeserializeOwned + Serialize + PartialEq + Debug>(name: &str) -> Vec<T> {
    releases().iter().map(|release| read_both(&release.join("values").join(name))).collect()
}

/// The value that is stored as JSON and as postcard. Both files must give it, and what is written
/// now must have all that a reader of the old JSON looks for.
pub(crate) fn read_both<T: DeserializeOwned + Serialize + PartialEq + Debug>(path: &Path) -> T {
    let name = &path.display().to_string();
    let file = |format| fs::read(path.with_extension(format)).expect(name);
    let value: T = serde_json::from_slice(&file("json")).expect(name);
    assert_eq!(postcard::from_bytes::<T>(&file("postcard")).expect(name), value, "{name}");
    let old = serde_json::from_slice(&file("json")).unwrap();
    let new = serde_json::to_value(&value).unwrap();
    assert!(extends(&new, &old), "{name} was written as {old}, and is now {new}");
    value
}

/// Whether `new` is `old`, but for more fields.
fn extends(new: &Value, old: &Value) -> bool {
    match old {
        Value::Object(fields) => {
            fields.iter().all(|(key, old)| new.get(key).is_some_and(|new| extends(new, old)))
        }
        Value::Array(items) => new.as_array().is_some_and(|new| {
            new.len() == items.len() && new.iter().zip(items).all(|(new, old)| extends(new, old))
        }),
        _ => new == old,
    }
}

fn counts<const N: usize>(numbers: [u64; N]) -> Vec<Count> {
    numbers.map(Count::from).into()
}

#[test]
fn graphs() {
    let plain = Graph::from_edges(5, [(0, 1), (0, 2), (1, 2), (2, 3)]).unwrap();
    for graph in stored::<Graph>("graph") {
        assert_eq!(graph, plain);
    }
    for graph in stored::<Graph>("weighted-graph") {
        assert_eq!(graph, plain.with_weights([1, 2, 3, 4, 0]).unwrap());
    }
}

#[test]
fn best_cliques() {
    let optima = stored::<Optima>("optima");
    for best in stored::<Best>("best").iter().chain(optima.iter().map(|optima| &optima.best)) {
        assert_eq!((&best.clique[..], best.weight, best.upper_bound), (&[2, 3][..], 7, 7));
        assert!(best.is_optimal());
    }
    for Optima { listed, .. } in optima {
        assert_eq!(listed.map(|listed| listed.cliques), Some(1));
    }
}

#[test]
fn listings_and_counts() {
    for Listed { cliques, status, .. } in stored("listed") {
        assert_eq!((cliques, status), (3, Status::Finished));
    }
    for Counts { by_size, per_vertex, .. } in stored("counts") {
        assert_eq!((by_size, per_vertex), (counts([0, 1, 1, 1]), None));
    }
    for Counts { by_size, per_vertex, .. } in stored("counts-per-vertex") {
        assert_eq!((by_size, per_vertex), (counts([0, 5, 4, 1]), Some(counts([4, 4, 5, 2, 1]))));
    }
    for count in stored::<Count>("count") {
        assert_eq!(count.to_u128(), Some((1 << 100) - 1));
    }
}

#[test]
fn statuses() {
    use Status::{Cancelled, Finished, OutOfBudget, Stopped, TimedOut};
    for statuses in stored::<[Status; 5]>("statuses") {
        assert_eq!(statuses, [Finished, Stopped, TimedOut, Cancelled, OutOfBudget]);
    }
}
