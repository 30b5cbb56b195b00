//! Overlapping communities in a named network, by clique percolation (Palla, Derényi, Farkas and
//! Vicsek 2005): cliques of K vertices belong together where they share K - 1 of them.
//!
//! `cargo run --release -p cliques --features formats --example communities [FILE [K]]`

use std::error::Error;

use cliques::Search;
use cliques::formats::{GraphFile, ReadOptions, read, read_path};

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let file = match arguments.next() {
        Some(path) => read_path(path, &ReadOptions::new())?,
        None => pairings()?,
    };
    let k = arguments.next().map_or(Ok(3), |text| text.parse())?;
    for community in Search::new(file.graph()).communities(k)?.members {
        println!("{}", file.names().line(&community));
    }
    Ok(())
}

/// Foods that go well together.
fn pairings() -> Result<GraphFile, cliques::formats::Error> {
    read(&include_bytes!("pairings.csv")[..], "pairings.csv", &ReadOptions::new())
}

#[test]
fn three_kitchens_share_garlic_and_ginger() {
    let file = pairings().unwrap();
    let found = Search::new(file.graph()).communities(3).unwrap().members;
    let expected = [
        "tomato basil garlic \"olive oil\" mozzarella",
        "garlic ginger \"soy sauce\" chilli sesame",
        "ginger cinnamon apple walnut",
    ];
    assert_eq!(found.iter().map(|each| file.names().line(each)).collect::<Vec<_>>(), expected);
}
