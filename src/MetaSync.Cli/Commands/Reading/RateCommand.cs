using System.CommandLine;
using MetaSync.Catalog.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class RateCommand : MarkingCommand
{
    private readonly Option<string> _rating = new("--rating")
    {
        Description = "From 1 to 5, if not the last word",
        HelpName = "N",
    };
    private readonly Option<bool> _remove = Flag("--remove", "Take the rating away");

    public RateCommand()
        : base("rate", "Rate books from 1 to 5", "rate 42 5", "rate series:saga number:1..6 4", "rate 42 --remove")
    {
        Add(_rating);
        Add(_remove);
    }

    public override string Guide =>
        "The last word is the rating. It is public on Metron, and goes there once the issue is read or collected.";

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (words, rating) = (run.Get(Books), run.Get(_rating), run.Get(_remove)) switch
        {
            (var all, null, true) => (all, (int?)null),
            (var all, { } given, false) => (all, Reader.Rating(given)),
            ([_, .., var last] all, null, false) => (all[..^1], Reader.Rating(last)),
            _ => throw new UsageException("Give the books, and then a rating or --remove, as in `metasync rate 42 5`."),
        };
        var what = Select(words);
        return RecordAsync(
            run,
            reader => reader.Rate(what, rating),
            _ => rating is null ? "no rating" : $"rated {rating}",
            null,
            token
        );
    }
}
