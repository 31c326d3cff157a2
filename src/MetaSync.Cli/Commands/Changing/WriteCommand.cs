using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Writing;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Writing;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class WriteCommand : PlanCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);
    private readonly Option<bool> _replace = Flag(
        "--replace",
        "Let the database replace what the files' own tags say, and tags that cannot be read"
    );
    private readonly Option<bool> _keepTimes = Flag(
        "--keep-times",
        "Keep each file's time. Komga and Kavita then miss the change"
    );
    private readonly ChoiceOption<ReaderProfile> _profile = new("--profile")
    {
        Description = "The reader to write for. By default, follow what the library does",
    };

    public WriteCommand()
        : base(
            "write",
            "Write the catalog's values into the files' tags",
            "write --dry-run",
            "write series:saga --profile komga --yes"
        )
    {
        Add(_query);
        Add(_profile);
        Add(_replace);
        Add(_keepTimes);
    }

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var (query, usual) = (_query.Read(run), run.Settings.Writing);
        var options = usual with
        {
            Profile = run.Get(_profile) ?? usual.Profile,
            Replace = run.Get(_replace),
            KeepTimes = usual.KeepTimes || run.Get(_keepTimes),
        };
        return Task.FromResult(
            new WritePlanner(store, options, run.Surroundings.Clock).Plan(Selection.Require(store, query), token)
        );
    }
}
