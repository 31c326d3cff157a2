using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Querying;

namespace MetaSync.Cli.Commands;

internal sealed class UnmatchCommand : MetaSyncCommand
{
    private readonly QueryArgument _books = new("BOOK", isRequired: true);

    public UnmatchCommand()
        : base(
            "unmatch",
            "Say that a match is wrong; the book is not matched again unasked",
            "unmatch 42",
            "unmatch \"Saga 012.cbz\""
        ) => Add(_books);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        var unmatched = new Decisions(store, run.Surroundings.Clock).Unmatch(_books.Read(run));
        if (run.PrintBooks(new Shelf(store).List(Query.OfBooks(unmatched))) == 0)
        {
            run.Screen.Note("There was no match to undo.");
        }

        return ExitStatus.Done;
    }
}
