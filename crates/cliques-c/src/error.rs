//! Failures, as a code and a message.

use std::any::Any;
use std::cell::Cell;
use std::ffi::c_char;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Whether a call worked.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub enum CliquesCode {
    Ok = 0,
    InvalidArgument = 1,
    OutOfMemory = 2,
    /// A fault of the library.
    Internal = 3,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("`{0}` is NULL")]
    Null(&'static str),
    #[error("`{0}` is longer than any array can be")]
    TooLong(&'static str),
    #[error("`starts` falls after vertex {0}")]
    FallingStarts(u32),
    #[error("expected a time limit of 0 seconds or more, found {0}")]
    TimeLimit(f64),
    #[error(transparent)]
    Refused(#[from] cliques::Error),
    #[error("internal error: {0}")]
    Panic(String),
}

impl Failure {
    fn of_panic(payload: Box<dyn Any + Send>) -> Failure {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        Failure::Panic(formatted.or(payload.downcast_ref().copied()).unwrap_or("a panic").into())
    }

    fn code(&self) -> CliquesCode {
        match self {
            Failure::Refused(cliques::Error::OutOfMemory { .. }) => CliquesCode::OutOfMemory,
            Failure::Panic(_) => CliquesCode::Internal,
            _ => CliquesCode::InvalidArgument,
        }
    }
}

const MESSAGE_BYTES: usize = 256;

thread_local! {
    // Of a fixed size, so that a thread leaves nothing to free.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

/// Runs the body of an exported function. A panic ends here.
pub(crate) fn guarded(body: impl FnOnce() -> Result<(), Failure>) -> CliquesCode {
    // No handle is left half changed: each is written by one assignment.
    let outcome = catch_unwind(AssertUnwindSafe(body)).map_err(Failure::of_panic);
    let Err(failure) = outcome.flatten() else { return CliquesCode::Ok };
    let (text, mut message) = (failure.to_string(), [0; MESSAGE_BYTES]);
    message[..MESSAGE_BYTES - 1].iter_mut().zip(text.bytes()).for_each(|(to, byte)| *to = byte);
    MESSAGE.set(message);
    failure.code()
}

/// Why this thread's last failed call failed. The next failure overwrites the text.
#[unsafe(no_mangle)]
pub extern "C" fn cliques_error_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use super::*;

    fn message() -> String {
        // SAFETY: the message ends with a zero.
        unsafe { CStr::from_ptr(cliques_error_message()) }.to_string_lossy().into_owned()
    }

    #[test]
    fn a_panic_becomes_a_code_and_a_message() {
        assert_eq!(guarded(|| panic!("plain")), CliquesCode::Internal);
        assert_eq!(message(), "internal error: plain");
        assert_eq!(guarded(|| panic!("{}", "long ".repeat(100))), CliquesCode::Internal);
        assert!(message().starts_with("internal error: long long"));
        assert_eq!(message().len(), MESSAGE_BYTES - 1);
    }

    #[test]
    fn each_thread_has_its_own_message() {
        guarded(|| Err(Failure::Null("graph")));
        assert_eq!(std::thread::spawn(message).join().unwrap(), "");
        assert_eq!(message(), "`graph` is NULL");
    }
}
