using System.CommandLine;
using MetaSync.Catalog.Editing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class SplitCommand : MetaSyncCommand
{
    private readonly Argument<string> _book = new("BOOK") { Description = "An id or a path" };
    private readonly Argument<string[]> _ranges = new("PAGES")
    {
        Description = "A range for each new book; the cover is page 1",
        Arity = ArgumentArity.OneOrMore,
    };

    public SplitCommand()
        : base("split", "Make books of page ranges of one archive. No file is changed", "split 42 1-24 25-48")
    {
        Add(_book);
        Add(_ranges);
    }

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        var book = QueryArgument.Parse([run.Get(_book)], isRequired: true);
        var parts = new Editor(store).Split(
            book,
            [.. run.Get(_ranges).SelectMany(CommaList.Split)],
            run.Surroundings.Clock.GetUtcNow(),
            isTrial: run.IsDryRun
        );
        run.PrintBooks(parts);
        if (run.IsDryRun)
        {
            run.Screen.Note($"Nothing was changed; {parts.Count.Of("book")} would be made.");
        }

        return ExitStatus.Done;
    }
}
