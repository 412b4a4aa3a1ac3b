using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Evacuation.Cad.Editing;
using Evacuation.Cad.Problems;
using Microsoft.AspNetCore.Http;

namespace Evacuation.Cad.Cli;

/// <summary>Answers the page's requests. None of them names a file.</summary>
/// <param name="session">What is edited.</param>
/// <param name="stopping">Ends the streams of events.</param>
internal sealed class EditorRoutes(EditorSession session, CancellationToken stopping)
{
    private static ViewJson Json => ViewJson.Default;

    public async Task Answer(HttpContext context)
    {
        HttpResponse response = context.Response;
        try
        {
            await Route(context.Request, response);
        }
        catch (Exception fault) when (!response.HasStarted)
        {
            var (status, message) = fault switch
            {
                BadInputException => (StatusCodes.Status422UnprocessableEntity, fault.Message),
                JsonException or BadHttpRequestException => (
                    StatusCodes.Status400BadRequest,
                    "The request cannot be read."
                ),
                _ => (StatusCodes.Status500InternalServerError, InputLoop.Describe(fault).Message),
            };
            response.StatusCode = status;
            await Say(response, message);
        }
    }

    /// <summary>It is made whole before any of it is sent, so that a fault can still be told.</summary>
    private static async Task Send<T>(HttpResponse response, T value, JsonTypeInfo<T> type)
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(value, type);
        response.ContentType = "application/json";
        await response.Body.WriteAsync(json);
    }

    private static Task Say(HttpResponse response, string message) => Send(response, new Reply(message), Json.Reply);

    private static double? Number(HttpRequest request, string name) =>
        double.TryParse(request.Query[name], CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : null;

    private static double Required(HttpRequest request, string name) =>
        Number(request, name) ?? throw new BadHttpRequestException($"It has no {name}.");

    private static Task Done(HttpResponse response, Action work)
    {
        work();
        return Say(response, "");
    }

    private Task Route(HttpRequest request, HttpResponse response) =>
        (request.Method, request.Path.Value) switch
        {
            ("GET", "/events") => Stream(response),
            ("GET", "/storey") => Send(response, session.Storey((int?)Number(request, "storey")), Json.StoreyView),
            ("GET", "/drawing") => Send(response, session.Drawing((int)Required(request, "storey")), Json.DrawingView),
            ("GET", "/room") => Send(response, RoomAt(request)!, Json.RoomView),
            ("GET", var path) when PageFiles.Find(path) is { } file => file.WriteTo(response),
            ("POST", "/edit") => Apply(request, response),
            ("POST", "/advise") => Done(response, () => session.Advise($"{request.Query["target"]}")),
            ("POST", "/try") => Say(response, $"{session.Try((int?)Number(request, "change"))}."),
            ("POST", "/undo") => Done(response, session.Undo),
            ("POST", "/redo") => Done(response, session.Redo),
            ("POST", "/keep-ours") => Done(response, () => session.Settle(keepsOurs: true)),
            ("POST", "/keep-theirs") => Done(response, () => session.Settle(keepsOurs: false)),
            ("POST", "/save") => Say(response, Save()),
            ("POST", "/export") => Export(response),
            _ => Done(response, () => response.StatusCode = StatusCodes.Status404NotFound),
        };

    private RoomView? RoomAt(HttpRequest request) =>
        session.Room((int)Required(request, "storey"), Required(request, "x"), Required(request, "y"));

    private async Task Apply(HttpRequest request, HttpResponse response)
    {
        Edit? edit = await JsonSerializer.DeserializeAsync(request.Body, Json.Edit);
        if (edit is not { Name: not null, Value: not null })
            throw new BadHttpRequestException("It has no change.");
        await Say(response, $"{session.Apply(edit)}.");
    }

    private string Save() =>
        session.Save() is [_, ..] saved
            ? $"Saved {Words.Some(saved.Select(path => Path.GetFileName(path)))}."
            : "All was saved already.";

    private async Task Export(HttpResponse response)
    {
        IReadOnlyList<string> files = await session.Export();
        string unsaved = session.State.Unsaved.Count > 0 ? " They rest on changes that are not saved yet." : "";
        await Say(
            response,
            $"Wrote {files.Count} files to {Path.GetDirectoryName(Path.GetFullPath(files[0]))}.{unsaved}"
        );
    }

    /// <summary>Sends the state at once, and again whenever it has changed.</summary>
    private async Task Stream(HttpResponse response)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(
            stopping,
            response.HttpContext.RequestAborted
        );
        response.ContentType = "text/event-stream";
        try
        {
            while (true)
            {
                Task changed = session.NextChange;
                await response.WriteAsync(
                    $"data: {JsonSerializer.Serialize(session.State, Json.StateView)}\n\n",
                    ended.Token
                );
                await changed.WaitAsync(ended.Token);
            }
        }
        catch (OperationCanceledException)
        {
            // The page has gone, or the editor is ending.
        }
    }
}
