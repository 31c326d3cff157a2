using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Editing;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Editing;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class EditCommand : PlanCommand
{
    private readonly QueryArgument _words = new("QUERY FIELD=VALUE", isRequired: true)
    {
        Description = "The books, then the changes",
    };
    private readonly Option<string> _from = new("--copy-from")
    {
        Description = "Copy --fields from this book",
        HelpName = "BOOK",
    };
    private readonly Option<string> _fields = new("--fields")
    {
        Description = "The fields to copy, with commas",
        HelpName = "FIELDS",
    };
    private readonly Option<string> _revert = new("--revert")
    {
        Description = "Forget your edits of these fields",
        HelpName = "FIELDS",
    };

    public EditCommand()
        : base(
            "edit",
            "Set, add, remove, clear or copy fields. No database overrules an edit",
            "edit 42 title=\"Low Tide\" rating=5",
            "edit series:saga tag+=genre:horror tag-=unread count=",
            "edit series:saga --copy-from 42 --fields publisher,genre"
        )
    {
        Add(_words);
        Add(_from);
        Add(_fields);
        Add(_revert);
    }

    public override string Guide =>
        $"""
            FIELD=VALUE sets, += adds to a list, -= removes, and FIELD= clears. custom.NAME is a field of your own.
            It changes the catalog; `metasync write` takes it into the files.
            {QueryArgument.Guide}
            """;

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var words = run.Get(_words)
            .Select(word => (Text: word, Assignment: Path.Exists(word) ? null : Assignment.Parse(word)))
            .ToList();
        var query = QueryArgument.Parse(
            [.. words.Where(word => word.Assignment is null).Select(word => word.Text)],
            isRequired: true
        );
        if (run.Get(_from) is null != run.Get(_fields) is null)
        {
            throw new UsageException(
                "--copy-from and --fields go together, as in `--copy-from 42 --fields publisher,genre`."
            );
        }

        var editor = new Editor(store);
        List<Assignment> assignments =
        [
            .. Named(_revert, Operation.Revert),
            .. run.Get(_from) is { } from
                ? editor.Copy(QueryArgument.Parse([from], isRequired: true), Named(_fields, Operation.Set))
                : [],
            .. words.Select(word => word.Assignment).OfType<Assignment>(),
        ];
        return Task.FromResult(
            assignments.Count > 0
                ? editor.PlanEdit(Selection.Require(store, query), assignments)
                : throw new UsageException("Say what to change, as in `metasync edit 42 rating=5`.")
        );

        IEnumerable<Assignment> Named(Option<string> option, Operation operation) =>
            (run.Get(option) ?? "")
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(name => Assignment.Of(name, operation));
    }
}
