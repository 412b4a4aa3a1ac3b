namespace Evacuation.Cad.Files;

/// <summary>The text files built into the library.</summary>
internal static class Resources
{
    public static string Text(string name)
    {
        Stream stream = typeof(Resources).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not built in.");
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
