using System.CommandLine;
using MetaSync.Catalog.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Reading;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class ReadCommand : MarkingCommand
{
    private readonly Option<string> _date = new("--date") { Description = "When, if not today", HelpName = "DATE" };
    private readonly Option<string> _rating = new("--rating") { Description = "From 1 to 5", HelpName = "N" };
    private readonly Option<bool> _again = Flag("--again", "Count another read, although that day has one");
    private readonly NumberOption _page = new("--page")
    {
        Description = "Only store the page reached. The last one makes a read",
        HelpName = "N",
    };

    public ReadCommand()
        : base(
            "read",
            "Record a read, or the page reached",
            "read 42",
            "read series:saga number:1..6 --date \"last friday\" --rating 5",
            "read metron:6730 --date 2026-03-04",
            "read 42 --page 17"
        ) =>
        new Option[] { _date, _rating, _again, _page }
            .ToList()
            .ForEach(Add);

    public override string Guide =>
        """
            A date is 2026-03-04, "4 March", yesterday, friday or "3 days ago", with a time such as 21:30 if you like.
            03/04/2026 is taken as your system writes dates, and is echoed in full. Another date is a reread.
            Nothing is sent before `metasync scrobble` or `sync`, and `metasync undo` takes it back.
            """;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (what, clock) = (Select(run.Get(Books)), run.Surroundings.Clock);
        var date = run.Get(_date) is { } typed
            ? ReadDate.Parse(typed, run.Surroundings.DateCulture, clock)
            : ReadDate.Today(clock);
        var rating = run.Get(_rating) is { } stars ? Reader.Rating(stars) : (int?)null;
        if (run.Get(_page) is { } page)
        {
            return rating is null && !run.Get(_again)
                ? await TurnAsync(run, what, page, date, token)
                : throw new UsageException("--page stores where you are, so it cannot go with --rating or --again.");
        }

        if (run.WantsJson && run.Get(_date) is not null)
        {
            run.Screen.Note($"The date is {date}.");
        }

        return await RecordAsync(
            run,
            reader => reader.Read(what, date, rating, run.Get(_again)),
            outcome =>
                outcome switch
                {
                    { Changed: false } => $"already read on {date}",
                    { Reads: > 1 } => $"read on {date}, which makes {outcome.Reads} reads",
                    _ => $"read on {date}",
                } + (rating is null ? "" : $"; rated {rating}"),
            json => json["readAt"] = JsonShapes.Time(date.At),
            token
        );
    }

    private static async Task<ExitStatus> TurnAsync(
        Invocation run,
        Selection what,
        int page,
        ReadDate date,
        CancellationToken token
    )
    {
        var store = await run.OpenForReadsAsync(token);
        var book = what.OneBook(store);
        var finishes = new Reader(store, run.Surroundings.Clock) { IsTrial = run.IsDryRun }.TurnTo(book.Id, page, date);
        if (run.WantsJson)
        {
            var json = what.OneBook(store).ToJson();
            var reading = new ReadingView(store, book.Id, run.Surroundings.Clock);
            reading.AddTo(json);
            (json["readCount"], json["recorded"]) = (reading.ReadCount, finishes);
            run.Screen.Json(json);
        }
        else
        {
            run.Screen.Line(
                $"{book.Label()}: page {page} of {book.Pages}{(finishes ? $", and so read on {date}" : "")}."
            );
        }

        return ExitStatus.Done;
    }
}
