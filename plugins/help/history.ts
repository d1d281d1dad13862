const MAX_PLACES = 100;

/** The places behind and ahead of the reader. Each step is told the place that is being left. */
export class History<Place> {
  private behind: Place[] = [];
  private ahead: Place[] = [];

  get canGoBack(): boolean {
    return this.behind.length > 0;
  }

  get canGoForward(): boolean {
    return this.ahead.length > 0;
  }

  leave(current: Place): void {
    this.behind = [...this.behind, current].slice(-MAX_PLACES);
    this.ahead = [];
  }

  back(current: Place): Place | undefined {
    if (this.canGoBack) this.ahead.push(current);
    return this.behind.pop();
  }

  forward(current: Place): Place | undefined {
    if (this.canGoForward) this.behind.push(current);
    return this.ahead.pop();
  }

  keepOnly(exists: (place: Place) => boolean): void {
    this.behind = this.behind.filter(exists);
    this.ahead = this.ahead.filter(exists);
  }
}
