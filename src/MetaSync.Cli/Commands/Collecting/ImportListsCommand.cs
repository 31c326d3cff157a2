using System.CommandLine;
using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Lists;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Text;
using MetaSync.Formats;

namespace MetaSync.Cli.Commands.Collecting;

internal sealed class ImportListsCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _from = new("FROM")
    {
        Description = "CBL files in XML or JSON, folders of them, or ids such as metron:list:12 and metron:arc:3",
        Arity = ArgumentArity.OneOrMore,
    };

    public ImportListsCommand()
        : base("import", "Import reading lists", "lists import \"Low Tide.cbl\"", "lists import metron:arc:3") =>
        Add(_from);

    public override string Guide =>
        """
            An entry finds your book by any id that is linked to its own, and then by name. One that finds none is
            kept and named, and finds its book once that is there. Importing a list again brings it up to date.
            """;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, imported, failed) = (await run.OpenCatalogAsync(token), new List<long>(), 0);
        foreach (var from in run.Get(_from).SelectMany(FilesIn))
        {
            try
            {
                imported.Add(await new ListImporter(store, run.Sources.Ready).ImportAsync(from, token));
            }
            catch (BadFileException bad)
            {
                run.Display.Warn(from, $"{bad.Message}. Skipped");
                failed++;
            }
        }

        if (imported.Count > 0)
        {
            var lists = new ListShelf(store).All(imported);
            ListsCommands.Print(run, lists);
            lists.ToList().ForEach(list => NameMissing(run, list, isAlone: lists.Count == 1));
        }

        return failed > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
    }

    private static IEnumerable<string> FilesIn(string from) =>
        Directory.Exists(from)
            ? Directory
                .EnumerateFiles(from, "*", new EnumerationOptions { RecurseSubdirectories = true })
                .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".cbl" or ".json")
                .Order(NaturalOrder.Instance)
                .DefaultIfEmpty(from)
            : [from];

    /// <param name="isAlone">Where many lists come at once, each gets only a line.</param>
    private static void NameMissing(Invocation run, Sequence list, bool isAlone)
    {
        var missing = list.Slots.Where(slot => !slot.IsOwned).ToList();
        if (missing.Count == 0)
        {
            return;
        }

        run.Screen.Note(
            $"{list.Name}: no book was found for {missing.Count.Of("entry", "entries")}, which the list "
                + $"keeps{(isAlone ? ":" : $". `metasync lists show {list.ListId}` names each.")}"
        );
        foreach (var slot in missing.Where(_ => isAlone))
        {
            run.Screen.Note($"  {slot.Label}{(slot.Rivals > 0 ? $" ({slot.Rivals} books fit it equally)" : "")}");
        }
    }
}
