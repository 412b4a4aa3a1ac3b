namespace Evacuation.Tests;

/// <summary>A temporary folder that goes when the test ends.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("evac-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    /// <summary>The files in it, at any depth, with forward slashes.</summary>
    public string[] Files
    {
        get
        {
            string[] paths = Directory.GetFiles(Root, "*", SearchOption.AllDirectories);
            IEnumerable<string> names = paths.Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'));
            return [.. names.Order(StringComparer.Ordinal)];
        }
    }

    public string Put(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public string Put(string name, string text) => Put(name, System.Text.Encoding.UTF8.GetBytes(text));

    /// <summary>The rows of a CSV file without quoted fields, by column name.</summary>
    public List<Dictionary<string, string>> Rows(string name)
    {
        string[][] lines = [.. File.ReadAllLines(this[name]).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(ByColumn)];

        Dictionary<string, string> ByColumn(string[] fields) => lines[0].Zip(fields).ToDictionary();
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
