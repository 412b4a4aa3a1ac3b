namespace Evacuation.Cad.Cli;

/// <summary>One line of standard error that is drawn over itself. It is silent unless a person is watching.</summary>
internal sealed class StatusLine(Terminal terminal)
{
    private int width;

    public void Show(string line)
    {
        if (!terminal.IsInteractive)
            return;

        width = Math.Max(width, line.Length);
        terminal.Error.Write($"\r{line.PadRight(width)}");
    }

    public void Wipe()
    {
        if (width > 0)
            terminal.Error.Write($"\r{new string(' ', width)}\r");
        width = 0;
    }
}
