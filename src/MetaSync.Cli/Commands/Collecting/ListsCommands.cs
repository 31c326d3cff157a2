using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Lists;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Formats.Lists;

namespace MetaSync.Cli.Commands.Collecting;

internal static class ListsCommands
{
    public static Command Create() =>
        new ListingGroup(
            "lists",
            "Show, import and export reading lists",
            new Listing(),
            new Showing(),
            new ImportListsCommand(),
            new SearchListsCommand(),
            new Exporting(),
            new Adding(),
            new Forgetting()
        );

    public static void Print(Invocation run, IReadOnlyList<Sequence> lists) =>
        run.Print(
            lists,
            new("ID", "LIST", "ENTRIES", "OWNED", "READ", "MISSING"),
            list => [list.ListId, list.Name, list.Slots.Count, list.Owned, list.Read, list.Missing],
            ToJson,
            "There is no list. `metasync lists import FILE` reads a CBL file."
        );

    private static JsonObject ToJson(Sequence list) =>
        new()
        {
            ["id"] = $"{list.ListId}",
            ["name"] = list.Name,
            ["entries"] = list.Slots.Count,
            ["owned"] = list.Owned,
            ["read"] = list.Read,
            ["missing"] = list.Missing,
        };

    private sealed class Listing() : MetaSyncCommand("list", "List your reading lists", "lists list")
    {
        protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
        {
            Print(run, new ListShelf(await run.OpenCatalogAsync(token)).All());
            return ExitStatus.Done;
        }
    }

    /// <summary>A command about one list.</summary>
    private abstract class OfList : MetaSyncCommand
    {
        private readonly Argument<string> _list = new("LIST") { Description = "Its id, its name, or a part of that" };

        protected OfList(string name, string description, params string[] examples)
            : base(name, description, examples) => Add(_list);

        protected abstract void Run(Invocation run, ListShelf shelf, string list);

        protected sealed override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
        {
            Run(run, new(await run.OpenCatalogAsync(token)), run.Get(_list));
            return ExitStatus.Done;
        }
    }

    private sealed class Showing()
        : OfList("show", "Show a list's entries as owned, read or missing", "lists show \"Low Tide\"")
    {
        protected override void Run(Invocation run, ListShelf shelf, string list)
        {
            var (slots, table) = (shelf.Show(list).Slots, new Table("NO.", "ISSUE", "STATE", "ID"));
            slots
                .Index()
                .ToList()
                .ForEach(each => table.Add(each.Index + 1, each.Item.Label, each.Item.Describe(), each.Item.Book?.Id));
            run.Print(table, slots.Select(slot => slot.ToJson()), "The list is empty.");
        }
    }

    private sealed class Exporting : OfList
    {
        private readonly ChoiceOption<ListFormat> _format = new("--format")
        {
            Description = "By default XML, unless --out ends in .json",
        };
        private readonly Option<string> _out = new("--out")
        {
            Description = "Write a new file, and print nothing",
            HelpName = "FILE",
        };

        public Exporting()
            : base(
                "export",
                "Print a list as CBL, with every id that is known",
                "lists export 3 --out tide.cbl",
                "lists export 3 --format json"
            )
        {
            Add(_format);
            Add(_out);
        }

        protected override void Run(Invocation run, ListShelf shelf, string list)
        {
            var file = run.Get(_out);
            var isJson = file?.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ?? run.WantsJson;
            var text = ListFile.Write(
                shelf.Export(list),
                run.Get(_format) ?? (isJson ? ListFormat.Json : ListFormat.Xml)
            );
            if (file is null)
            {
                run.Screen.Document(text);
            }
            else if (file is "" || (Path.Exists(file) && !run.IsConfirmed))
            {
                throw new UsageException(
                    file is "" ? "--out needs a file." : $"{file} exists already. Add --yes to replace it."
                );
            }
            else
            {
                File.WriteAllText(file, $"{text}\n");
            }
        }
    }

    private sealed class Adding : OfList
    {
        private readonly QueryArgument _query = new("QUERY", isRequired: true);

        public Adding()
            : base(
                "add",
                "Put books at the end of a list, which is made if it is new",
                "lists add Holiday series:saga sort:number"
            ) => Add(_query);

        protected override void Run(Invocation run, ListShelf shelf, string list) =>
            Print(run, shelf.All([shelf.Add(list, _query.Read(run))]));
    }

    private sealed class Forgetting() : OfList("forget", "Forget a list; no book or read is touched", "lists forget 3")
    {
        protected override void Run(Invocation run, ListShelf shelf, string list)
        {
            var forgotten = shelf.Show(list);
            run.Tell($"Forgot the list \"{shelf.Remove(list)}\".", ToJson(forgotten));
        }
    }
}
