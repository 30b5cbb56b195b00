//! The header is kept in the repository, so that building the library needs no generator.

use std::path::Path;
use std::{env, fs};

use cbindgen::{Builder, Config};

/// In the order of the header.
const MODULES: [&str; 7] = ["error", "status", "graph", "options", "best", "list", "counts"];

#[test]
fn the_header_is_what_the_source_generates() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let builder = Builder::new().with_config(Config::from_root_or_default(root));
    let sources = MODULES.iter().map(|module| root.join(format!("src/{module}.rs")));
    let mut generated = Vec::new();
    sources.fold(builder, Builder::with_src).generate().unwrap().write(&mut generated);

    let header = root.join("include/cliques.h");
    if env::var_os("CLIQUE_WRITE_HEADER").is_some() {
        fs::write(&header, &generated).unwrap();
    }
    let is_current = fs::read(header).unwrap() == generated;
    assert!(is_current, "cliques.h is stale: run this test with CLIQUE_WRITE_HEADER=1");
}
