//! Rustdoc's names and types, as Rust source.

use std::collections::HashMap;
use std::fmt::Display;

use rustdoc_types::{
    AssocItemConstraint, AssocItemConstraintKind, Crate, GenericArg, GenericArgs, GenericBound,
    GenericParamDef, GenericParamDefKind, Generics, Id, ItemEnum, Path, Term, TraitBoundModifier,
    Type, WherePredicate,
};

/// The modules of `std` whose types and traits are in the prelude, as far as we use them.
const IN_PRELUDE: [&str; 10] =
    ["boxed", "clone", "cmp", "convert", "default", "marker", "option", "result", "string", "vec"];

/// A name by which a user reaches an item.
pub(crate) struct Export {
    pub(crate) module: String,
    pub(crate) name: String,
    pub(crate) id: Id,
}

impl Export {
    pub(crate) fn path(&self) -> String {
        format!("{}::{}", self.module, self.name)
    }
}

/// Every export of the crate, by path.
pub(crate) fn exports(krate: &Crate) -> Vec<Export> {
    let mut found = Vec::new();
    let mut modules = vec![(krate.paths[&krate.root].path[0].clone(), krate.root)];
    while let Some((module, id)) = modules.pop() {
        let Some(ItemEnum::Module(contents)) = krate.index.get(&id).map(|item| &item.inner) else {
            continue;
        };
        for item in contents.items.iter().map(|id| &krate.index[id]) {
            let (name, id) = match &item.inner {
                ItemEnum::Use(import) if import.is_glob => panic!("cannot pin {import:?}"),
                ItemEnum::Use(import) => (import.name.clone(), import.id.expect("it is an item")),
                _ => (item.name.clone().expect("an item of a module has a name"), item.id),
            };
            let export = Export { module: module.clone(), name, id };
            modules.push((export.path(), id));
            found.push(export);
        }
    }
    found.sort_by_key(Export::path);
    found
}

pub(crate) fn joined(parts: impl IntoIterator<Item: Display>, separator: &str) -> String {
    parts.into_iter().map(|part| part.to_string()).collect::<Vec<_>>().join(separator)
}

/// `<a, b>`, or nothing.
pub(crate) fn angled(parts: impl IntoIterator<Item: Display>) -> String {
    let list = joined(parts, ", ");
    if list.is_empty() { list } else { format!("<{list}>") }
}

/// Spells things for a file that imports `std::*` and the types at the root of the crate.
pub(crate) struct Syntax<'c> {
    pub(crate) krate: &'c Crate,
    exports: HashMap<Id, Export>,
}

impl Syntax<'_> {
    pub(crate) fn new(krate: &Crate) -> Syntax<'_> {
        let exports = exports(krate).into_iter().map(|export| (export.id, export)).collect();
        Syntax { krate, exports }
    }

    /// Whether this is a type of the crate that only a hidden module exports.
    pub(crate) fn is_hidden(&self, type_: &Type) -> bool {
        let Type::ResolvedPath(Path { id, .. }) = type_ else { return false };
        self.krate.paths[id].crate_id == 0 && !self.exports.contains_key(id)
    }

    pub(crate) fn full_name_of(&self, id: Id) -> String {
        self.exports[&id].path()
    }

    pub(crate) fn name_of(&self, id: Id) -> String {
        if let Some(export) = self.exports.get(&id) {
            return if export.module.contains("::") { export.path() } else { export.name.clone() };
        }
        // Rustdoc gives the place of the definition, which is often private.
        match Vec::from_iter(self.krate.paths[&id].path.iter().map(String::as_str))[..] {
            ["core", "ops", "function", name] => name.to_owned(),
            ["core", "sync", "atomic", name] => format!("sync::atomic::{name}"),
            ["core" | "alloc", module, .., name] if IN_PRELUDE.contains(&module) => name.to_owned(),
            ["core" | "alloc" | "std", module, .., name] => format!("{module}::{name}"),
            ["serde_core", .., name] => format!("serde::{name}"),
            ["petgraph", module, .., name] => format!("petgraph::{module}::{name}"),
            [krate, .., name] => format!("{krate}::{name}"),
            ref path => path.join("::"),
        }
    }

    pub(crate) fn type_(&self, type_: &Type) -> String {
        match type_ {
            Type::ResolvedPath(path) => self.path(path, []),
            Type::Generic(name) | Type::Primitive(name) => name.clone(),
            Type::Tuple(parts) => self.tuple(parts),
            Type::Slice(item) => format!("[{}]", self.type_(item)),
            Type::Array { type_, len } => format!("[{}; {len}]", self.type_(type_)),
            Type::ImplTrait(bounds) => format!("impl {}", self.bounds(bounds)),
            Type::DynTrait(object) => {
                let traits = object.traits.iter().map(|each| self.path(&each.trait_, []));
                format!("dyn {}", joined(traits.chain(object.lifetime.clone()), " + "))
            }
            Type::BorrowedRef { lifetime, is_mutable, type_ } => {
                let lifetime = lifetime.as_ref().map_or(String::new(), |name| format!("{name} "));
                let (access, target) = (if *is_mutable { "mut " } else { "" }, self.type_(type_));
                match **type_ {
                    Type::ImplTrait(_) | Type::DynTrait(_) => {
                        format!("&{lifetime}{access}({target})")
                    }
                    _ => format!("&{lifetime}{access}{target}"),
                }
            }
            Type::QualifiedPath { name, self_type, .. } => {
                format!("{}::{name}", self.type_(self_type))
            }
            _ => panic!("cannot pin {type_:?}"),
        }
    }

    pub(crate) fn tuple<'t>(&self, parts: impl IntoIterator<Item = &'t Type>) -> String {
        match &Vec::from_iter(parts.into_iter().map(|part| self.type_(part)))[..] {
            [only] => format!("({only},)"),
            parts => format!("({})", parts.join(", ")),
        }
    }

    /// ` -> T`, or nothing.
    pub(crate) fn output(&self, output: Option<&Type>) -> String {
        output.map_or(String::new(), |output| format!(" -> {}", self.type_(output)))
    }

    /// A type or trait with its arguments, and `more` after them.
    pub(crate) fn path(&self, path: &Path, more: impl IntoIterator<Item = String>) -> String {
        let arguments = match path.args.as_deref() {
            None => angled(more),
            Some(GenericArgs::AngleBracketed { args, constraints }) => {
                let constraints = constraints.iter().map(|each| self.constraint(each));
                angled(args.iter().map(|each| self.argument(each)).chain(constraints).chain(more))
            }
            Some(GenericArgs::Parenthesized { inputs, output }) => {
                let inputs = joined(inputs.iter().map(|input| self.type_(input)), ", ");
                format!("({inputs}){}", self.output(output.as_ref()))
            }
            Some(other) => panic!("cannot pin {other:?}"),
        };
        self.name_of(path.id) + &arguments
    }

    fn argument(&self, argument: &GenericArg) -> String {
        match argument {
            GenericArg::Lifetime(name) => name.clone(),
            GenericArg::Type(type_) => self.type_(type_),
            _ => panic!("cannot pin {argument:?}"),
        }
    }

    fn constraint(
        &self,
        AssocItemConstraint { name, binding, .. }: &AssocItemConstraint,
    ) -> String {
        match binding {
            AssocItemConstraintKind::Equality(Term::Type(type_)) => {
                format!("{name} = {}", self.type_(type_))
            }
            AssocItemConstraintKind::Constraint(bounds) => {
                format!("{name}: {}", self.bounds(bounds))
            }
            _ => panic!("cannot pin {binding:?}"),
        }
    }

    pub(crate) fn bounds<'b>(&self, bounds: impl IntoIterator<Item = &'b GenericBound>) -> String {
        let bound = |bound: &GenericBound| match bound {
            GenericBound::TraitBound { trait_, modifier, .. } => {
                let maybe = if *modifier == TraitBoundModifier::Maybe { "?" } else { "" };
                format!("{maybe}{}", self.path(trait_, []))
            }
            GenericBound::Outlives(lifetime) => lifetime.clone(),
            GenericBound::Use(_) => panic!("cannot pin {bound:?}"),
        };
        joined(bounds.into_iter().map(bound), " + ")
    }

    /// Each parameter, with its own bounds and those of the `where` clause.
    pub(crate) fn parameters(&self, generics: &Generics) -> Vec<String> {
        let clauses = generics.where_predicates.iter().map(|clause| match clause {
            WherePredicate::BoundPredicate { type_: Type::Generic(name), bounds, .. } => {
                (name, bounds)
            }
            _ => panic!("cannot pin {clause:?}"),
        });
        let declare = |GenericParamDef { name, kind }: &GenericParamDef| {
            let bounds = match kind {
                GenericParamDefKind::Lifetime { outlives } => outlives.join(" + "),
                GenericParamDefKind::Type { bounds, .. } => {
                    let more = clauses.clone().filter(|clause| clause.0 == name);
                    self.bounds(bounds.iter().chain(more.flat_map(|clause| clause.1)))
                }
                GenericParamDefKind::Const { .. } => panic!("cannot pin {kind:?}"),
            };
            if bounds.is_empty() { name.clone() } else { format!("{name}: {bounds}") }
        };
        named_parameters(generics).map(declare).collect()
    }
}

/// The parameters but for those that an `impl Trait` stands for.
pub(crate) fn named_parameters(generics: &Generics) -> impl Iterator<Item = &GenericParamDef> {
    let is_named = |kind: &_| !matches!(kind, GenericParamDefKind::Type { is_synthetic: true, .. });
    generics.params.iter().filter(move |parameter| is_named(&parameter.kind))
}
