//! The limits that Docker, systemd and Slurm set through Linux's control groups.

use std::fs::read_to_string;
use std::path::Path;

use super::figure;

/// Where a version of control groups keeps its figures.
struct Version {
    /// What the process's line in `/proc/self/cgroup` has among its controllers.
    controller: &'static str,
    mount: &'static str,
    limit_file: &'static str,
    /// The key in `memory.stat` of what is in use and, unlike cached files, cannot be given back.
    used_key: &'static str,
}

const VERSIONS: [Version; 2] = [
    Version {
        controller: "memory",
        mount: "sys/fs/cgroup/memory",
        limit_file: "memory.limit_in_bytes",
        used_key: "total_rss",
    },
    Version { controller: "", mount: "sys/fs/cgroup", limit_file: "memory.max", used_key: "anon" },
];

/// The least that is left under a limit, in the file system at `root`. Every group above the
/// process's own binds it too; and a container may see its group as the topmost, by any name.
pub(super) fn headroom(root: &Path) -> Option<u64> {
    let memberships = read_to_string(root.join("proc/self/cgroup")).unwrap_or_default();
    let in_version = |version: &Version| {
        let groups = version.own_group(&memberships).ancestors();
        groups.filter_map(|group| version.headroom(&root.join(version.mount).join(group))).min()
    };
    VERSIONS.iter().filter_map(in_version).min()
}

impl Version {
    /// From lines of the form `ID:CONTROLLERS:/GROUP`.
    fn own_group<'m>(&self, memberships: &'m str) -> &'m Path {
        let group = memberships.lines().find_map(|line| {
            let (controllers, group) = line.split_once(':')?.1.split_once(":/")?;
            controllers.split(',').any(|name| name == self.controller).then_some(group)
        });
        Path::new(group.unwrap_or_default())
    }

    fn headroom(&self, group: &Path) -> Option<u64> {
        let read = |file| read_to_string(group.join(file)).unwrap_or_default();
        let (limit, report) = (read(self.limit_file).trim().parse().ok()?, read("memory.stat"));
        // Version 1 also tells the limit of groups that are out of sight.
        let inherited = figure(&report, "hierarchical_memory_limit").unwrap_or(u64::MAX);
        Some(inherited.min(limit).saturating_sub(figure(&report, self.used_key).unwrap_or(0)))
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    fn headroom_with(memberships: &str, files: &[(&str, &str)]) -> Option<u64> {
        let name = format!("cgroup-{}-{:?}", std::process::id(), std::thread::current().id());
        let root = std::env::temp_dir().join(name);
        let files = files.iter().map(|&(path, text)| (format!("sys/fs/cgroup/{path}"), text));
        for (path, text) in files.chain([("proc/self/cgroup".into(), memberships)]) {
            fs::create_dir_all(root.join(&path).parent().unwrap()).unwrap();
            fs::write(root.join(path), text).unwrap();
        }
        let found = headroom(&root);
        fs::remove_dir_all(root).unwrap();
        found
    }

    #[test]
    fn the_tightest_of_nested_groups_counts() {
        let files = [
            ("slurm/memory.max", "9000\n"),
            ("slurm/job/memory.max", "5000\n"),
            ("slurm/job/memory.stat", "anon_thp 7\nanon 1000\nfile 3000\n"),
            ("slurm/job/step/memory.max", "max\n"),
            ("slurm/other/memory.max", "10\n"),
        ];
        assert_eq!(headroom_with("0::/slurm/job/step\n", &files), Some(4000));
        assert_eq!(headroom_with("0::/slurm\n", &files), Some(9000));
        assert_eq!(headroom_with("0::/\n", &files), None);
    }

    #[test]
    fn version_1_is_read_beside_other_controllers() {
        let memberships = "5:cpu:/other\n4:blkio,memory:/job/step\n0::/\n";
        let mut files = vec![
            ("memory/other/memory.limit_in_bytes", "10\n"),
            ("memory/job/memory.limit_in_bytes", "5000\n"),
            ("memory/job/step/memory.limit_in_bytes", "9223372036854771712\n"),
        ];
        assert_eq!(headroom_with(memberships, &files), Some(5000));
        files.push(("memory/job/memory.stat", "hierarchical_memory_limit 3000\ntotal_rss 500\n"));
        assert_eq!(headroom_with(memberships, &files), Some(2500));
    }

    #[test]
    fn a_container_sees_its_group_at_the_top() {
        let version_1 = [("memory/memory.limit_in_bytes", "700\n")];
        assert_eq!(headroom_with("4:memory:/docker/abc\n", &version_1), Some(700));
        assert_eq!(headroom_with("0::/docker/abc\n", &[("memory.max", "800\n")]), Some(800));
    }
}
