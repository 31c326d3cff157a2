using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands.Reading;

internal sealed class UnreadCommand : MarkingCommand
{
    private readonly Option<bool> _latest = Flag("--latest", "Take back only the latest read");

    public UnreadCommand()
        : base("unread", "Take back a book's reads and its progress", "unread 42", "unread series:saga --latest") =>
        Add(_latest);

    public override string Guide =>
        """
            A read that has not been sent never is. Komga and Kavita are told. Metron keeps a read that it has,
            until you remove it on its web site, and AniList's progress never goes down.
            """;

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var what = Select(run.Get(Books));
        return RecordAsync(
            run,
            reader => reader.Unread(what, run.Get(_latest)),
            outcome =>
                outcome switch
                {
                    { Changed: false } => "it was not read",
                    { Reads: > 0 } => $"{outcome.Reads.Of("read is", "reads are")} left",
                    _ => "unread",
                }
                + string.Concat(
                    outcome.KeptBy.Select(tracker =>
                        $"; {SourceNames.Title(tracker)} keeps it until you change that on its site"
                    )
                ),
            null,
            token
        );
    }
}
