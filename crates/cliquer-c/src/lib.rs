//! Cliquer's C interface, over our searches.
//!
//! The headers in `include/cliquer` say what each function does and what it needs of its caller.
//! Every pointer from C is trusted to be what they say. Sets, graphs and orders belong to the C
//! allocator, since code that is inlined into clients makes and frees them too.

#![cfg(unix)]

mod call;
mod dimacs;
mod graph;
mod inspect;
mod memory;
mod options;
mod print_time;
mod receiver;
mod reorder;
mod reporter;
mod search;
mod set;
mod stream;
#[cfg(test)]
mod tests;

use std::ffi::c_int;
use std::fmt::Display;
use std::io::{self, Write};

/// C's truth: anything but 0.
type Boolean = c_int;

fn say(message: impl Display) {
    let _ = writeln!(io::stderr(), "libcliquer: {message}");
}

/// Ends the program, as Cliquer's assertions do: its functions have no way to report an error.
fn fail(message: impl Display) -> ! {
    say(message);
    std::process::abort()
}

fn require(condition: bool, rule: &str) {
    if !condition {
        fail(rule);
    }
}

/// `number`, or the greatest `int` if it does not fit one.
fn saturated(number: impl TryInto<c_int>) -> c_int {
    number.try_into().unwrap_or(c_int::MAX)
}
