using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Acornima;
using Jint;
using Jint.Native;
using Jint.Native.Json;
using Jint.Runtime;
using Jint.Runtime.Interop;
using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Sites.Definitions;
using Script = MetaSync.Sites.Definitions.Script;

namespace MetaSync.Sites.Scripting;

/// <summary>
/// Runs each call of a script in an engine and on a thread of its own. No .NET object ever enters the engine: the
/// script has one function of the host's, which takes and gives JSON.
/// </summary>
internal sealed class Sandbox(Site site, Script script)
{
    private const int StackBytes = 16 << 20;
    private const uint LongestArray = 8 << 20;

    private static readonly Lazy<Prepared<Acornima.Ast.Script>> Prelude = new(() =>
        Engine.PrepareScript(Assets.Read("prelude.js"))
    );
    private static readonly TimeSpan Glance = TimeSpan.FromSeconds(1);

    private readonly Dictionary<string, string> _session = [];
    private readonly HashSet<string> _absent = [];

    public TimeSpan Time { get; init; } = Limits.ScriptTime;

    private Prepared<Acornima.Ast.Script>[] Code =>
        field ??= [
            Engine.PrepareScript(script.Adapter is null ? "" : Assets.Read(script.Adapter)),
            Engine.PrepareScript(script.Source, script.Name),
        ];

    /// <exception cref="DefinitionException">It is no JavaScript.</exception>
    public static Script Checked(Script script, string file)
    {
        try
        {
            new Parser().ParseScript(script.Source);
            return script;
        }
        catch (Exception error) when (error is ParseErrorException or InsufficientExecutionStackException)
        {
            var fault = error as ParseErrorException;
            throw new DefinitionException(
                new(
                    file,
                    fault?.LineNumber ?? 0,
                    "",
                    $"it is not valid JavaScript ({fault?.Description ?? "it is nested too deeply"})"
                )
            );
        }
    }

    /// <summary>Null where the script has no such function. What gives nothing gives an empty object.</summary>
    public Task<JsonNode?> CallAsync(string function, JsonArray arguments, CancellationToken token) =>
        CallAsync(
            function,
            engine => new JsonParser(engine).Parse(arguments.ToJsonString()),
            (engine, result) =>
                Extracting.Node.ParseJson(new JsonSerializer(engine).Serialize(result).ToString()) ?? new JsonObject(),
            token
        );

    public Task<byte[]?> CallAsync(string function, byte[] bytes, string address, CancellationToken token) =>
        CallAsync(
            function,
            engine => new JsArray(engine, [engine.Intrinsics.Uint8Array.Construct(bytes), address]),
            (_, result) =>
                result.IsUint8Array() ? result.AsUint8Array() : throw Failed(function, "it must give a Uint8Array"),
            token
        );

    /// <summary>A built-in that never returns meets no check, so its thread is then left behind.</summary>
    private async Task<T?> CallAsync<T>(
        string function,
        Func<Engine, JsValue> arguments,
        Func<Engine, JsValue, T> read,
        CancellationToken token
    )
        where T : class
    {
        if (_absent.Contains(function))
        {
            return null;
        }

        Budget? budget = null;
        var call = new Task<T?>(() =>
            Run(function, budget = new(site.Provider.Info.Id, Time, token), arguments, read, token)
        );
        new Thread(() => call.RunSynchronously(TaskScheduler.Default), StackBytes) { IsBackground = true }.Start();
        while (await Task.WhenAny(call, Task.Delay(Glance, token)) != call)
        {
            token.ThrowIfCancellationRequested();
            _ = budget is { IsOverTime: true } ? throw budget.OutOfTime() : budget;
        }

        return await call;
    }

    private T? Run<T>(
        string function,
        Budget budget,
        Func<Engine, JsValue> arguments,
        Func<Engine, JsValue, T> read,
        CancellationToken token
    )
        where T : class
    {
        using var engine = new Engine(options =>
        {
            options.Constraint(budget);
            (
                options.Constraints.RegexTimeout,
                options.Constraints.MaxArraySize,
                options.Constraints.StackOverflowGuard
            ) = (Limits.PatternTime, LongestArray, true);
        });
        var host = new ScriptHost(site, budget, _session, token);
        try
        {
            var loop = engine.Invoke(engine.Evaluate(Prelude.Value), Bridge(engine, host)).AsObject();
            Array.ForEach(Code, code => engine.Execute(code));
            var declared = engine.Evaluate($"typeof {function} === 'function' && {function}");
            if (!engine.Invoke(loop["start"], function, declared, arguments(engine)).AsBoolean())
            {
                _absent.Add(function);
                return null;
            }

            do
            {
                engine.Advanced.ProcessTasks();
            } while (engine.Invoke(loop["turn"]).AsBoolean());

            return loop["failure"] is { Type: Types.String } failure
                ? throw host.LastTrouble ?? Failed(function, $"{failure}", $"{loop["stack"]}")
                : read(engine, loop["result"]);
        }
        catch (Exception error) when (error is MemoryLimitExceededException or OutOfMemoryException)
        {
            throw budget.OutOfMemory();
        }
        catch (Exception error)
            when (error is JintException or RegexMatchTimeoutException or InsufficientExecutionStackException)
        {
            throw Failed(function, error.Message, (error as JavaScriptException)?.JavaScriptStackTrace);
        }
    }

    private static ClrFunction Bridge(Engine engine, ScriptHost host) =>
        new(engine, "host", (_, arguments) => host.Answer(arguments.At(0).ToString(), arguments.At(1).ToString()));

    /// <param name="stack">Of its lines, the innermost that is the script's own is named.</param>
    private Core.Sources.SourceException Failed(string function, string why, string? stack = null)
    {
        var line = stack?.Split($"{script.Name}:").ElementAtOrDefault(1)?.Split(':')[0].AsInteger();
        return Trouble.Failed(
            $"The script {script.Name} of {site.Provider.Info.Id} has failed in {function}: "
                + $"{site.Hide(why).TrimEnd('.')}{(line is null ? "" : $" (line {line})")}."
        );
    }
}
