//! The pins of one crate, gathered into a file.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use rustdoc_types::{Crate, ItemKind};

use crate::items::{self, Pin};
use crate::syntax::{Syntax, exports, joined};

pub(crate) struct Interface {
    imports: String,
    pins: BTreeSet<Pin>,
}

impl Interface {
    /// `crates` has every public crate by name, for one that is re-exported whole.
    pub(crate) fn of(krate: &Crate, crates: &BTreeMap<String, Crate>) -> Interface {
        let (syntax, exported) = (Syntax::new(krate), exports(krate));
        let mut pins = BTreeSet::from_iter(items::trait_impls(&syntax));
        let mut reexports = BTreeMap::<_, Vec<_>>::new();
        for export in &exported {
            let summary = &krate.paths[&export.id];
            let (module, origin) = (&export.module, &summary.path[0]);
            if summary.crate_id == 0 {
                pins.extend(items::pins(&syntax, &krate.index[&export.id]));
            } else if summary.kind == ItemKind::Module {
                let names = exports(&crates[origin]).into_iter().map(|inner| inner.name);
                reexports.insert(format!("{}, from {origin}", export.path()), names.collect());
            } else {
                let names = reexports.entry(format!("{module}, from {origin}")).or_default();
                names.push(export.name.clone());
            }
        }
        pins.extend(reexports.into_iter().map(|(modules, names)| {
            Pin::free(format!("reexports!({modules}: {});", joined(names, ", ")))
        }));
        let root = syntax.name_of(krate.root);
        let is_imported =
            |id| !matches!(krate.paths[id].kind, ItemKind::Module | ItemKind::Function);
        let names =
            exported.iter().filter(|export| export.module == root && is_imported(&export.id));
        let names = joined(names.map(|export| &export.name), ", ");
        Interface { imports: format!("use ::{root}::{{{names}}};"), pins }
    }

    /// What a feature adds to `plain`.
    pub(crate) fn without(mut self, plain: &Interface) -> Interface {
        self.pins.retain(|pin| !plain.pins.contains(pin));
        self
    }
}

impl fmt::Display for Interface {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "use std::*;\n{}\npegs!();", self.imports)?;
        for pins in Vec::from_iter(&self.pins).chunk_by(|a, b| a.block == b.block) {
            let code = joined(pins.iter().map(|pin| &pin.code), "\n");
            match &pins[0].block {
                Some(block) => {
                    writeln!(out, "\n{block} {{\n    {}\n}}", code.replace('\n', "\n    "))
                }
                None => writeln!(out, "\n{code}"),
            }?;
        }
        Ok(())
    }
}
