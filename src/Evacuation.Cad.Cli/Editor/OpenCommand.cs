using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Evacuation.Cad.Editing;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac open</c>: shows an input in the browser, to be corrected by clicks.</summary>
internal sealed class OpenCommand : Command
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromSeconds(0.25);

    private readonly Argument<string> input = new("drawing")
    {
        Description = "A DXF file, an IFC model, NAME.elements.geojson or a building file.",
    };
    private readonly Option<int?> port = new("--port")
    {
        Description = "The port to listen on, at 127.0.0.1. By default it is any that is free.",
        HelpName = "N",
    };
    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Only print the address." };
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder to export to. By default the results go beside the input.",
        HelpName = "DIR",
    };
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public OpenCommand(Terminal terminal, CancellationToken interrupt)
        : base("open", "Show a drawing, a model or a building in the browser, to correct and plan it by clicks.")
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(input);
        foreach (Option option in new Option[] { port, noBrowser, folder })
            Add(option);
        SetAction(parsed =>
            InputLoop.Run([parsed.GetRequiredValue(input)], terminal, json: false, path => Run(path, parsed))
        );
    }

    private int Run(string path, ParseResult parsed)
    {
        int wanted = parsed.GetValue(port) ?? 0;
        if (wanted is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
            throw Refusal.OfOption($"--port takes a number up to {IPEndPoint.MaxPort}, not {wanted}.");
        if (Directory.Exists(path))
            throw Refusal.OfFile("This is a folder. Name a file in it.");
        if (!File.Exists(path))
            throw InputFiles.NoSuchFile();

        using var session = new EditorSession(path, parsed.GetValue(folder));
        using var server = new EditorServer(session, wanted);
        terminal.Out.WriteLine(server.Address);
        terminal.Out.Flush();
        terminal.Error.WriteLine("The editor is at this address until you press Ctrl-C.");
        if (!parsed.GetValue(noBrowser))
            ShowInBrowser(server.Address);

        while (!interrupt.WaitHandle.WaitOne(WatchInterval))
            session.FollowFiles();

        if (session.HasUnsavedWork)
        {
            terminal.Error.WriteLine(
                "There are unsaved changes. Save them in the browser, or press Ctrl-C again to drop them."
            );
        }
        while (session.HasUnsavedWork)
            Thread.Sleep(WatchInterval);
        return ExitStatus.Done;
    }

    private void ShowInBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Error.WriteLine("No browser could be started. Open the address in one yourself.");
        }
    }
}
