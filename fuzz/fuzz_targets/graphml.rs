#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| clique_fuzz::graph(bytes, Some("graphml")));
