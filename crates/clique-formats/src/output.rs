//! The buffer that every format writes through.

use std::io::{self, BufWriter, Write};

pub(crate) struct Output<'a>(BufWriter<&'a mut dyn Write>);

impl Output<'_> {
    pub(crate) fn new(writer: &mut dyn Write) -> Output<'_> {
        Output(BufWriter::with_capacity(1 << 16, writer))
    }

    pub(crate) fn text(&mut self, text: impl AsRef<[u8]>) -> io::Result<&mut Self> {
        self.0.write_all(text.as_ref())?;
        Ok(self)
    }

    /// Ends a line with these numbers, spaces between.
    pub(crate) fn numbers(&mut self, numbers: impl IntoIterator<Item = u32>) -> io::Result<()> {
        for (index, number) in numbers.into_iter().enumerate() {
            if index > 0 {
                self.text(" ")?;
            }
            self.text(itoa::Buffer::new().format(number))?;
        }
        self.0.write_all(b"\n")
    }
}

impl Write for Output<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
