//! How a program is started, and what is read from it.

use std::ffi::OsString;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::Result;
use clique_core::internal::CpuPath;

/// Which time of ours counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Clock {
    /// From the start of the process to its end.
    Process,
    /// What the program reports for its search.
    Search,
}

pub(super) enum Readiness {
    /// `start_up` is a run on a triangle, whose time is taken off.
    Ready {
        call: Call,
        start_up: Option<Call>,
    },
    Absent(&'static str),
}

pub(super) struct Call {
    pub(super) program: PathBuf,
    pub(super) arguments: Vec<OsString>,
    pub(super) cpu: Option<CpuPath>,
}

/// What a run has shown.
pub(super) struct Reading {
    pub(super) answer: String,
    /// The time that counts: that of the process, or what the program reports for its search.
    pub(super) seconds: f64,
    pub(super) nodes: Option<u64>,
}

impl Call {
    pub(super) fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).stdin(Stdio::null());
        command.envs(self.cpu.map(|path| (CpuPath::VARIABLE, path.name())));
        command.env("OMP_NUM_THREADS", "1");
        // Pivoter looks for its table beside itself.
        command.current_dir(self.program.parent().unwrap_or(Path::new(".")));
        command
    }

    pub(super) fn count_lines(&self) -> Result<u64> {
        let mut child = self.command().stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let mut output = BufReader::new(child.stdout.take().expect("it is piped"));
        let mut lines = 0_u64;
        while output.skip_until(b'\n')? > 0 {
            lines += 1;
        }
        child.wait()?;
        Ok(lines)
    }
}
