namespace Evacuation.Dxf;

/// <summary>A WIPEOUT, which hides what is drawn before it. It is only reported, so its outline is not read.</summary>
internal sealed class MaskEntity : Entity;
