using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Sources;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Matching;

/// <summary>Each answer is committed as it comes, so that a kill wastes no request.</summary>
/// <param name="freshFrom">Answers older than this have expired.</param>
internal sealed class AnswerStore(CatalogStore store, SourceSession session, DateTimeOffset freshFrom) : IAnswerStore
{
    public static void DropOlderThan(CatalogStore store, DateTimeOffset time) =>
        store.Write(catalog => catalog.Answers.Where(held => held.AskedAt < time).ExecuteDelete());

    public Answer? Find(string question) =>
        store.Read(catalog =>
            catalog
                .Answers.Where(held => held.Question == question && held.AskedAt >= freshFrom)
                .Select(held => held.Answer)
                .FirstOrDefault()
        );

    public void Keep(string question, Answer answer) =>
        store.Jot(catalog =>
        {
            catalog.Answers.Where(held => held.Question == question).ExecuteDelete();
            catalog.Answers.Add(
                new()
                {
                    Question = question,
                    Answer = answer,
                    AskedAt = session.Now,
                }
            );
            Refresher.BeginAt(catalog, session.Name, answer.ServedAt ?? session.Now);
        });
}
