using MetaSync.Core.Sources;

namespace MetaSync.Core.Matching;

/// <summary>
/// The books of one title, and what is known about them so far. A source's gateway decides what to ask; after each
/// answer the verdicts are drawn afresh, so it can stop as soon as they are clear.
/// </summary>
public sealed class Investigation(IReadOnlyList<BookClues> books, Knowledge known, IAnswerStore answers)
{
    private (int Revision, bool CoversAreTrusted, IReadOnlyList<Verdict> Verdicts)? _drawn;

    public Knowledge Known { get; } = known;

    /// <summary>
    /// True where this library's covers usually agree with the database's, so that disagreement tells.
    /// </summary>
    public bool CoversAreTrusted { get; set; }

    /// <summary>One for each book that is due.</summary>
    public IReadOnlyList<Verdict> Verdicts
    {
        get
        {
            if (
                _drawn is not { } drawn
                || (drawn.Revision, drawn.CoversAreTrusted) != (Known.Revision, CoversAreTrusted)
            )
            {
                _drawn = drawn = (Known.Revision, CoversAreTrusted, Matcher.Decide(books, Known, CoversAreTrusted));
            }

            return drawn.Verdicts;
        }
    }

    public bool Holds(string question) => answers.Find(question) is not null;

    /// <summary>Learns the answer to a question, and calls <paramref name="ask"/> only if it is not held.</summary>
    public async Task<Answer> AskAsync(string question, Func<Task<Answer>> ask)
    {
        if (answers.Find(question) is not { } answer)
        {
            answer = await ask();
            answers.Keep(question, answer);
        }

        Known.Learn(answer.Series, answer.Issues);
        return answer;
    }
}
