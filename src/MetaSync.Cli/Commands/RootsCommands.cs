using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands;

internal static class RootsCommands
{
    public static Command Create() =>
        new ListingGroup(
            "roots",
            "List, add, move or remove library folders",
            new Listing(),
            new Adding(),
            new Moving(),
            new Removing()
        );

    public static void Print(Invocation run, IEnumerable<RootState> roots) =>
        run.Print(
            roots,
            new("ROOT", "BOOKS", "KIND", "NOTES"),
            state => [state.Root.Path, Words.Figure(state.Books), state.Root.Kind.Name(), Notes(state)],
            JsonShapes.ToJson,
            "The library has no folder yet. `metasync sync DIR` adds one."
        );

    private static string Notes(RootState state)
    {
        var root = state.Root;
        string?[] notes =
        [
            state.IsAvailable ? null : "unavailable",
            root.IsReadOnly ? "read-only" : null,
            root.Language,
            root.Exclusions.Count > 0 ? $"without {string.Join(' ', root.Exclusions)}" : null,
        ];
        return string.Join(", ", notes.OfType<string>());
    }

    private static ExitStatus PrintOne(Invocation run, RootList roots, Root root)
    {
        Print(run, roots.List().Where(state => state.Root.Id == root.Id));
        return ExitStatus.Done;
    }

    private sealed class Listing() : MetaSyncCommand("list", "List the library's folders", "roots list")
    {
        protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
        {
            Print(run, new RootList(await run.OpenCatalogAsync(token)).List());
            return ExitStatus.Done;
        }
    }

    private sealed class Adding : MetaSyncCommand
    {
        private readonly Argument<string> _folder = new("DIR") { Description = "The folder" };
        private readonly ChoiceOption<LibraryKind> _kind = new("--kind")
        {
            Description = "What it holds, which decides the sources that are asked",
        };
        private readonly Option<string> _language = new("--language")
        {
            Description = "The language of its books, such as en",
        };
        private readonly Option<bool> _readOnly = Flag("--read-only", "Never change its files");
        private readonly Option<bool> _writable = Flag("--writable", "Undo --read-only");

        private readonly Option<string[]> _exclude = new("--exclude")
        {
            Description = "Skip files and folders that fit this pattern. Repeat it for more; \"\" for none",
            HelpName = "GLOB",
        };

        public Adding()
            : base(
                "add",
                "Add a folder, or change its settings",
                "roots add ~/Manga --kind manga --language en --exclude \"*.pdf\""
            )
        {
            Add(_folder);
            Add(_kind);
            Add(_language);
            Add(_exclude);
            Add(_readOnly);
            Add(_writable);
        }

        protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
        {
            var settings = new RootSettings(
                run.Get(_kind),
                run.Get(_language) is { } name
                    ? Languages.Code(name) ?? throw new UsageException($"{name} is no language. Give one such as en.")
                    : null,
                run.Get(_readOnly) ? true
                    : run.Get(_writable) ? false
                    : null,
                run.Get(_exclude) is [_, ..] patterns ? [.. patterns.Where(pattern => pattern.Length > 0)] : null
            );
            var roots = new RootList(await run.OpenCatalogAsync(token));
            return PrintOne(run, roots, await roots.AddAsync(run.Get(_folder), settings, token));
        }
    }

    private sealed class Moving : MetaSyncCommand
    {
        private readonly Argument<string> _from = new("OLD") { Description = "The root as it was" };
        private readonly Argument<string> _to = new("NEW") { Description = "Where its files are now" };

        public Moving()
            : base("move", "Tell MetaSync that you have moved a folder", "roots move ~/Comics /mnt/nas/Comics")
        {
            Add(_from);
            Add(_to);
        }

        protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
        {
            var roots = new RootList(await run.OpenCatalogAsync(token));
            return PrintOne(run, roots, await roots.MoveAsync(run.Get(_from), run.Get(_to), token));
        }
    }

    private sealed class Removing : MetaSyncCommand
    {
        private readonly Argument<string> _folder = new("DIR") { Description = "The root" };

        public Removing()
            : base("remove", "Forget a folder and its books; no file is touched", "roots remove ~/Old") => Add(_folder);

        protected override bool HasDryRun => true;

        protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
        {
            var roots = new RootList(await run.OpenCatalogAsync(token)) { IsTrial = run.IsDryRun };
            var books = await roots.RemoveAsync(run.Get(_folder), run.IsConfirmed, token);
            var what = $"{run.Get(_folder)} and its {books.Of("book")}";
            run.Tell(
                run.IsDryRun
                    ? $"Nothing was changed; {what} would be forgotten."
                    : $"Forgot {what}. No file was touched.",
                new JsonObject
                {
                    ["path"] = Path.TrimEndingDirectorySeparator(Path.GetFullPath(run.Get(_folder))),
                    ["books"] = books,
                }
            );
            return ExitStatus.Done;
        }
    }
}
