using System.CommandLine;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MetaSync.Cli;
using MetaSync.Cli.Hosting;

namespace MetaSync.Tests;

public sealed partial class ManualTests : BenchTest
{
    public static TheoryData<string> Pages =>
        [
            "README.md",
            "CONTRIBUTING.md",
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}"),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_in_the_manual_is_one_that_exists_with_options_that_it_has(string page)
    {
        var root = App.Root(new Surroundings(TextReader.Null, TextWriter.Null, TextWriter.Null, Bench.Variables));

        Assert.All(Example().Matches(Repository.Read(page)).Select(match => match.Groups[1].Value.Trim()), example =>
        {
            var parsed = root.Parse(example, new() { EnablePosixBundling = false });
            var options = root.Options.Concat(parsed.CommandResult.Command.Options);
            Assert.Empty(parsed.Errors);
            Assert.Subset(
                options.SelectMany(option => option.Aliases.Prepend(option.Name)).ToHashSet(),
                example.Split(' ').Where(word => word is ['-', '-', _, ..]).ToHashSet()
            );
        });
    }

    [Fact]
    public void Every_option_is_in_the_manual()
    {
        var manual = string.Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(File.ReadAllText));
        var root = App.Root(new Surroundings(TextReader.Null, TextWriter.Null, TextWriter.Null, Bench.Variables));

        Assert.DoesNotContain(Options(root), option => !option.Hidden && !manual.Contains(option.Name));

        static IEnumerable<Option> Options(Command command) =>
            command.Options.Concat(command.Subcommands.SelectMany(Options));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_in_the_manual_leads_to_a_file_and_a_heading(string page) =>
        Assert.All(Link().Matches(Repository.Read(page)), link =>
        {
            var (file, heading) = (link.Groups["file"].Value, link.Groups["heading"].Value);
            var target = file is "" ? page : Path.Join(Path.GetDirectoryName(page), file);
            Assert.True(Path.Exists(Repository.PathOf(target)), $"There is no {target}.");
            Assert.True(heading is "" || Headings(target).Contains(heading), $"{target} has no #{heading}.");
        });

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Every_example_of_settings_or_of_a_provider_is_taken_without_a_word(string page)
    {
        foreach (var example in JsonBlock().Matches(Repository.Read(page)).Select(match => match.Groups[1].Value))
        {
            var isSettings = char.IsUpper(JsonNode.Parse(example).AsObject().First().Key[0]);
            _ = isSettings ? Bench.Write("../home/appsettings.json", example) : Bench.Provide("example.json", example);

            Assert.Empty((await Run("providers", "list")).Error);
        }
    }

    private static IEnumerable<string> Headings(string page) =>
        Repository
            .Read(page)
            .Split('\n')
            .Where(line => line.StartsWith('#'))
            .Select(line => string.Concat(line.Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-')))
            .Select(words => words.Trim().Replace(' ', '-').ToLowerInvariant());

    [GeneratedRegex(@"^metasync ([a-z][^#<>|\n]*)", RegexOptions.Multiline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(?:#(?<heading>[^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("```json\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex JsonBlock();
}
