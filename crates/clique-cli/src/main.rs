//! The `clique` command.

fn main() {
    clique_cli::run(std::env::args_os().collect())
}
