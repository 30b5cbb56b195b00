//! Lets macOS link the module without Python, whose symbols it finds when it is loaded.

fn main() {
    pyo3_build_config::add_extension_module_link_args();
}
