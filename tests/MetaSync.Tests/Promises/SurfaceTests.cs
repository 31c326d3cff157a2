using System.CommandLine;
using System.CommandLine.Completions;
using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Cli;
using MetaSync.Cli.Commands;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;
using MetaSync.Testing.Serving;

namespace MetaSync.Tests.Promises;

/// <summary>What scripts and other programs may rest on: commands, flags, JSON fields, settings and routes.</summary>
public sealed class SurfaceTests : BenchTest
{
    public const string Listing = "tests/MetaSync.Tests/Promises/Surface.txt";

    /// <summary>Those that the API's own document does not describe.</summary>
    private static readonly string[] OtherRoutes =
    [
        "",
        "api/openapi.json",
        "healthcheck",
        "users/auth",
        Tour.Position,
        "opds",
        "opds/search.xml",
        "opds/reading",
        "opds/books",
        "opds/series",
        "opds/series/6",
        "opds/lists",
        "opds/lists/1",
        "opds/books/6/cover",
        "opds/books/6/file/a.cbz",
        "opds/books/6/pages/0",
    ];

    [Fact]
    public async Task What_is_offered_is_what_was_approved_and_all_that_any_release_offered()
    {
        var tour = new Tour(Bench);
        await tour.TakeAsync();
        var root = App.Root(new Surroundings(TextReader.Null, TextWriter.Null, TextWriter.Null, Bench.Variables));
        string[] offered =
        [
            .. Syntax(root),
            .. Words((await Run(2, "ls", "unknown:field")).Error),
            .. Shape("setting", JsonNode.Parse(Repository.Read("appsettings.json"))),
            .. await RoutesAsync(),
            .. tour.Printed.SelectMany(each => each.Lines.SelectMany(line => Shape($"json `{each.Step}`", line))),
        ];

        Assert.All(Release.All, release => Assert.DoesNotContain(release.Offered, line => !IsKept(line, offered)));
        Repository.AssertApproved(Listing, string.Join('\n', offered.Distinct().Order(StringComparer.Ordinal)) + "\n");
    }

    private static IEnumerable<string> Syntax(Command command) =>
        command
            .Options.SelectMany(
                option => option.Aliases.Prepend(option.Name),
                (option, name) => option.Arity.MinimumNumberOfValues > 0 ? $" {name} VALUE" : $" {name}"
            )
            .Concat(
                from option in command.Options
                where option.Arity.MinimumNumberOfValues > 0
                from value in option.GetCompletions(CompletionContext.Empty)
                select $" {option.Name} {value.Label}"
            )
            .Concat(command.Arguments.Select((argument, index) => $" argument {index + 1}, {argument.Name}"))
            .Prepend("")
            .Select(part => $"command {MetaSyncCommand.FullName(command)}{part}")
            .Concat(command.Subcommands.SelectMany(Syntax));

    /// <param name="refusal">That of an unknown field, which lists those that a query may have.</param>
    private static IEnumerable<string> Words(string refusal) =>
        [
            .. refusal.Split("one of: ")[1].Trim().TrimEnd('.').Split(", ").Select(name => $"query {name}:"),
            .. Enum.GetValues<SortKey>().Select(key => $"query sort:{key.Name()}"),
            .. Enum.GetValues<BookStatus>().Select(status => $"query status:{status.Name()}"),
            .. Enum.GetValues<Field>().Select(field => $"field {field.Name()}"),
            .. Enum.GetValues<ExitStatus>().Select(status => $"exit {status:D}"),
        ];

    /// <summary>Each value's path and type. An export's decisions are for <c>restore</c> alone.</summary>
    private static IEnumerable<string> Shape(string place, JsonNode node) =>
        node switch
        {
            JsonObject { Count: > 0 } fields when place is not "json `export` decisions" => fields.SelectMany(each =>
                Shape($"{place} {each.Key}", each.Value)
            ),
            JsonArray { Count: > 0 } items => items.SelectMany(item => Shape($"{place}[]", item)),
            JsonValue value => [$"{place}: {TypeOf(value)}"],
            _ => [place],
        };

    /// <summary>A field that was null or empty may since have been filled.</summary>
    private static bool IsKept(string line, string[] offered) =>
        offered.Contains(line)
        || (
            line.Split(' ')[0] is "json" or "setting"
            && offered.Any(each =>
                each.StartsWith(line, StringComparison.Ordinal) && each[line.Length] is ':' or ' ' or '['
            )
        );

    private static string TypeOf(JsonValue value) =>
        value.GetValueKind() switch
        {
            JsonValueKind.String => "text",
            JsonValueKind.Number => "number",
            _ => "true or false",
        };

    private async Task<List<string>> RoutesAsync()
    {
        await using var server = await RunningServer.StartAsync(Bench);
        var document = await server.GetAsync("api/openapi.json");
        List<string> routes =
        [
            .. from path in document["paths"].AsObject()
            from method in path.Value.AsObject()
            from part in (method.Value["parameters"]?.AsArray() ?? []).Select(each => $" {each["name"]}").Prepend("")
            select $"route {method.Key.ToUpperInvariant()} {path.Key}{part}",
            .. from schema in document["components"]["schemas"].AsObject()
            from field in schema.Value["properties"]?.AsObject() ?? []
            select $"schema {schema.Key} {field.Key} {field.Value["type"]?.ToJsonString()}".TrimEnd(),
        ];
        foreach (var route in OtherRoutes)
        {
            routes.Add($"route GET /{route}: {(await server.SendAsync("GET", route)).Status}");
        }

        return routes;
    }
}
