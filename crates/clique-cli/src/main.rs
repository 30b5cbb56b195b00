//! The `clique` command.

fn main() {
    clique_kernel::prepare_heap();
    clique_cli::run(std::env::args_os().collect())
}
