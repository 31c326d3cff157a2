using System.Text.Json.Nodes;

namespace MetaSync.Testing;

/// <summary>How a command ended.</summary>
public sealed record Outcome(int Status, string Out, string Error)
{
    public string[] ErrorLines =>
        Error.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public Outcome EnsureDone() =>
        Status == 0 ? this : throw new InvalidOperationException($"Status {Status}: {Error}");

    public List<JsonNode> Json() =>
        [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];
}
