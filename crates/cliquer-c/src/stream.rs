//! C's `FILE`, as a reader and a writer. What goes through it keeps its place among the client's
//! own output.

use std::ffi::{CStr, c_char};
use std::io::{self, Read, Write};
use std::ptr::NonNull;

unsafe extern "C" {
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stdoutp")]
    static mut stdout: Stream;
}

/// An open `FILE`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Stream(NonNull<libc::FILE>);

impl Stream {
    pub(crate) fn standard_output() -> Stream {
        // SAFETY: the C library sets it before any code of ours runs.
        unsafe { stdout }
    }

    /// Lends `work` the file at `path`, opened in `mode`.
    ///
    /// # Safety
    /// `path` is a C string.
    pub(crate) unsafe fn with_file<T>(
        path: *const c_char,
        mode: &CStr,
        work: impl FnOnce(Stream) -> T,
    ) -> io::Result<T> {
        // SAFETY: both are C strings.
        let file = NonNull::new(unsafe { libc::fopen(path, mode.as_ptr()) });
        let file = file.ok_or_else(io::Error::last_os_error)?;
        let result = work(Stream(file));
        // SAFETY: it is open, and `work` is over.
        let is_closed = unsafe { libc::fclose(file.as_ptr()) } == 0;
        is_closed.then_some(result).ok_or_else(io::Error::last_os_error)
    }

    /// Writes what is only for people to read, so a failure does not matter.
    pub(crate) fn print(mut self, text: &str) {
        let _ = self.write_all(text.as_bytes());
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let file = self.0.as_ptr();
        // SAFETY: the file is open, and the buffer has that many bytes.
        unsafe {
            match libc::fread(buffer.as_mut_ptr().cast(), 1, buffer.len(), file) {
                0 if libc::ferror(file) != 0 => Err(failure()),
                count => Ok(count),
            }
        }
    }
}

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // SAFETY: the file is open, and there are that many bytes.
        let count = unsafe { libc::fwrite(bytes.as_ptr().cast(), 1, bytes.len(), self.0.as_ptr()) };
        if count == bytes.len() { Ok(count) } else { Err(failure()) }
    }

    /// The stream's owner says when its buffer is written.
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Never `Interrupted`: a stream's error stays set, so trying again would not end.
fn failure() -> io::Error {
    io::Error::other(io::Error::last_os_error())
}
