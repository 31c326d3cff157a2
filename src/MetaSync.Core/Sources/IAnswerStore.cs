namespace MetaSync.Core.Sources;

/// <summary>Keeps answers for a while, so that no question is paid for twice.</summary>
public interface IAnswerStore
{
    /// <summary>The answer, unless it was never given or has expired.</summary>
    Answer? Find(string question);

    void Keep(string question, Answer answer);
}
