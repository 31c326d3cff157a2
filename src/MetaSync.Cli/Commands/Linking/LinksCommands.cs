using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Linking;

internal static class LinksCommands
{
    public static Command Create() =>
        new("links", "List the conflicts among links, or export and import them")
        {
            new Conflicts(),
            new Exporting(),
            new Importing(),
        };

    private sealed class Conflicts()
        : MetaSyncCommand("conflicts", "List the ids that links cannot tell apart", "links conflicts")
    {
        protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
        {
            var conflicts = new LinkDecisions(await run.OpenCatalogAsync(token)).Conflicts();
            foreach (var (ids, links) in conflicts)
            {
                if (run.WantsJson)
                {
                    run.Screen.Json(
                        new()
                        {
                            ["conflict"] = ids.Select(id => $"{id}").ToJson(),
                            ["evidence"] = JsonShapes.Array(links, ResolutionView.ToJson),
                        }
                    );
                    continue;
                }

                var table = new Table { Indent = "  ", MayCut = false };
                links.ToList().ForEach(link => table.Add(link.From, link.To, link.Basis.Name(), link.Reason));
                run.Screen.Line(string.Join(" or ", ids));
                run.Screen.Table(table);
            }

            run.Screen.Note(
                conflicts.Count == 0
                    ? "No links are in conflict."
                    : "Settle each with `metasync link ID ID` or `metasync unlink ID ID`."
            );
            return ExitStatus.Done;
        }
    }

    private sealed class Exporting : MetaSyncCommand
    {
        private readonly Option<bool> _mine = Flag("--mine", "Only what you have decided");

        public Exporting()
            : base(
                "export",
                "Print every link with its evidence, as CSV or with --json",
                "links export",
                "links export --mine --json"
            ) => Add(_mine);

        protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
        {
            var links = new LinkDecisions(await run.OpenCatalogAsync(token))
                .All()
                .Where(link => !run.Get(_mine) || link.Basis is LinkBasis.Decided or LinkBasis.Denied)
                .ToList();
            if (run.WantsJson)
            {
                links.ConvertAll(ResolutionView.ToJson).ForEach(run.Screen.Json);
            }
            else
            {
                run.Screen.Csv(
                    LinkFile.Columns,
                    links.Select(link => new[] { $"{link.From}", $"{link.To}", link.Basis.Name(), link.Reason })
                );
            }

            return ExitStatus.Done;
        }
    }

    private sealed class Importing : PlanCommand
    {
        private readonly Argument<string> _file = new("FILE")
        {
            Description = "An export, or a table with an id in each of two or more columns; - for standard input",
        };

        public Importing()
            : base("import", "Take links from a file", "links import links.csv") => Add(_file);

        public override string Guide =>
            "A link with no basis counts as your decision. What you have decided here is kept. "
            + "A bad line is named and passed over.";

        protected override bool RestsOnFiles => false;

        protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
        {
            var (name, text) = IdTable.Read(run, run.Get(_file));
            var file = new LinkFile(name, text);
            var plan = new LinkDecisions(store).PlanImport(file.Links);
            var failures = file.Problems.Select(problem => new PlanItem(
                ChangeKind.Decision,
                problem.Place,
                Outlook.Failed
            )
            {
                Note = problem.Cause.TrimEnd('.'),
            });
            return Task.FromResult(plan with { Items = [.. plan.Items, .. failures] });
        }
    }
}
